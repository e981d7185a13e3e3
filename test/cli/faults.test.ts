import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { hornsplit, LAUNCHER, scratchFolder } from '../support/cli.js';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';

const ENDLESS = ['count', '--list', '.'.repeat(81)];
const start = (args: string[]) => spawn(process.execPath, [LAUNCHER, ...args]);

function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, 'results.txt');
  writeFileSync(path, `${LECTURE}\n`);
  return { folder, path, isWhole: () => readFileSync(path, 'utf8') === `${LECTURE}\n` };
}

test('a closed pipe ends the program quietly', async () => {
  const child = start(ENDLESS);
  let said = '';
  child.stderr.on('data', (data) => (said += data));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'close'), said]).toEqual([[0, null], '']);
});

test('a puzzle on a pipe is answered before the next comes, and Ctrl-C works while waiting', async () => {
  const child = start(['solve']);
  child.stdin.write(`${LECTURE}\n`);
  expect(String(await once(child.stdout, 'data'))).toBe(`${LECTURE_SOLUTION}\n`);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
});

test.each([
  ['SIGINT', 130, 1],
  ['SIGKILL', null, 2],
])('%s in the middle of a search leaves the old file whole', async (signal, code, filesLeft) => {
  const { folder, path, isWhole } = oldFile();
  const child = start([...ENDLESS, '-o', path]);
  const isWriting = () =>
    readdirSync(folder).some((name) => name.endsWith('.part') && statSync(join(folder, name)).size > 0);
  await vi.waitUntil(isWriting, { timeout: 60_000 });
  child.kill(signal);
  expect([(await once(child, 'exit'))[0], isWhole(), readdirSync(folder).length]).toEqual([code, true, filesLeft]);
});

test('-o keeps the old file when it is the input, or when an input cannot be read', () => {
  const { folder, path, isWhole } = oldFile();
  expect(hornsplit(['solve', path, '-o', path])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('also the input'),
  });
  expect(hornsplit(['solve', LECTURE, 'missing.sdk', '-o', path])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('missing.sdk'),
  });
  expect([isWhole(), readdirSync(folder)]).toEqual([true, ['results.txt']]);
});

test('an unwritable -o is named with its cause', () => {
  const path = join(scratchFolder(), 'no such folder', 'results.txt');
  expect(hornsplit(['solve', LECTURE, '-o', path])).toMatchObject({
    code: 2,
    stderr: `error: cannot write ${path}: no such file or directory\n`,
  });
});

test.runIf(existsSync('/dev/full'))('a full disk is named', () => {
  const { code, stderr } = hornsplit(['solve', LECTURE, '-o', '/dev/full']);
  expect([code, stderr]).toEqual([2, 'error: cannot write /dev/full: no space left on device\n']);
});

test('a file that ends mid-puzzle keeps its earlier results', () => {
  const { code, stdout } = hornsplit(['solve'], `${LECTURE}\n${LECTURE.slice(0, 50)}`);
  expect([code, stdout]).toEqual([2, `${LECTURE_SOLUTION}\ninvalid\n`]);
});
