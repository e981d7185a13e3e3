import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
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

test('-o follows a link to a file that is not there yet, and keeps a draft as private as its file', async () => {
  const { folder, path } = oldFile();
  symlinkSync('later.txt', join(folder, 'link'));
  hornsplit(['solve', LECTURE, '-o', join(folder, 'link')]);
  expect(readFileSync(join(folder, 'later.txt'), 'utf8')).toBe(`${LECTURE_SOLUTION}\n`);

  chmodSync(path, 0o600);
  const child = start([...ENDLESS, '-o', path]);
  const draft = await vi.waitUntil(
    () => readdirSync(folder).find((name) => name.endsWith('.part') && statSync(join(folder, name)).size > 0),
    { timeout: 60_000 },
  );
  const { mode } = statSync(join(folder, draft));
  child.kill('SIGHUP');
  expect([mode & 0o777, (await once(child, 'exit'))[0], existsSync(join(folder, draft))]).toEqual([0o600, 129, false]);
});

test('-o /dev/stderr adds to the log that standard error goes to', () => {
  const { path } = oldFile();
  spawnSync(process.execPath, [LAUNCHER, 'solve', LECTURE, '-o', '/dev/stderr'], {
    stdio: ['ignore', 'ignore', openSync(path, 'a')],
  });
  expect(readFileSync(path, 'utf8')).toBe(`${LECTURE}\n${LECTURE_SOLUTION}\n`);
});

test.each(['process.exit(3)', 'throw new Error("no room")'])(
  'the work of a worker that does %s is done again',
  (fault) => {
    const preload = join(scratchFolder(), 'fault.cjs');
    const starts = `${preload}.starts`;
    writeFileSync(starts, '');
    const noteStart = `require('node:fs').appendFileSync(${JSON.stringify(starts)}, '.')`;
    writeFileSync(preload, `if (!require('node:worker_threads').isMainThread) { ${noteStart}; ${fault}; }`);
    const input = `${LECTURE}\n`.repeat(10_000);
    const env = { ...process.env, NODE_OPTIONS: `--require ${preload}` };
    const run = spawnSync(process.execPath, [LAUNCHER, 'solve', '--jobs', '2'], {
      input,
      env,
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect([run.status, run.stdout === `${LECTURE_SOLUTION}\n`.repeat(10_000)]).toEqual([0, true]);
    expect(run.stderr).not.toMatch(/^\s+at /m);
    expect(readFileSync(starts, 'utf8'), 'a worker that failed is not started again').toMatch(/^\.?$/);
  },
);

test('--timeout ends a long encoding', () => {
  const { code, stderr } = hornsplit(
    ['solve', '--timeout', '0.01', '--stats'],
    'kenken 16\ncage 720720000x r1c1-r1c15 r2c1-r2c15',
  );
  expect([code, stderr]).toEqual([3, expect.stringContaining('propagations 0')]);
});

test('unused variables of a formula keep their numbers', () => {
  const formula = 'p cnf 3000000 3\n7 2999999 0\n-7 0\n-2999999 12 0\n';
  expect(hornsplit(['sat'], formula).stdout.match(/ [1-9]\d*/g)).toEqual([' 12', ' 2999999']);
  expect(JSON.parse(hornsplit(['analyze', '--format', 'json'], formula).stdout).variables).toBe(3_000_000);
});

test('a command may follow --, and the value of a flag may look like -V', () => {
  expect(hornsplit(['--', 'solve', LECTURE]).stdout).toBe(`${LECTURE_SOLUTION}\n`);
  expect(hornsplit(['solve', '--symbols', '-V12', 'V.....1..2.....-']).stdout).not.toMatch(/^\d+\.\d+/);
  expect(hornsplit(['solve', '-V']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
