import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.js';

/** Runs a copy of the build after `change` has been made to one of its files. */
function solveAfter(name: string, change: (bytes: Buffer) => Buffer | string) {
  const folder = scratchFolder();
  for (const path of ['bin', 'dist/cli-solve.js', 'dist/cli-solve.js.cache'])
    cpSync(path, join(folder, path), { recursive: true });
  const path = join(folder, 'dist', name);
  writeFileSync(path, change(readFileSync(path)));
  const args = [join(folder, 'bin/hornsplit.js'), 'solve', '--format', 'grid', '1.....2..3.....4'];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

test('a script that has changed, but not in length, does not run the code cached for the old one', () => {
  const { stdout } = solveAfter('cli-solve.js', (bytes) =>
    bytes.toString().replace('the only solution', 'THE ONLY SOLUTION'),
  );
  expect(stdout).toContain('THE ONLY SOLUTION');
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes: Buffer) => bytes.subarray(0, -1000)],
  [
    'made by another runtime',
    (bytes: Buffer) =>
      Buffer.from(bytes)
        .fill(0xff, bytes.length - 5000)
        .fill('0', 11, 13),
  ],
])('a cache that is %s is passed over quietly', (_, change) => {
  expect(solveAfter('cli-solve.js.cache', change)).toMatchObject({ status: 0, stderr: '' });
});

test.each(['solve', 'sat', 'explain'])('V8 accepts the cache that the build made for %s', (command) => {
  const script = `console.log(require('./bin/load.js').loadCommand('${command}').isCached)`;
  expect(spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' }).stdout).toBe('true\n');
});
