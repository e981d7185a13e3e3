import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const LAUNCHER = resolve('bin/hornsplit.js');

/** Runs the built command line to its end. */
export function hornsplit(args: string[], input: string | Uint8Array = '') {
  const run = spawnSync(process.execPath, [LAUNCHER, ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { code: run.status, stdout: run.stdout, stderr: run.stderr };
}

export const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A folder that lasts as long as the current test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hornsplit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
