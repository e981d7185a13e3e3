// What the benchmarks share: timing whole processes in alternation, and printing tables.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built command line, as the start of an argument list. */
export const HORNSPLIT = [process.execPath, fileURLToPath(new URL('../bin/hornsplit.js', import.meta.url))];

/** The exit codes of a SAT solver. */
export const SATISFIABLE = 10;
export const UNSATISFIABLE = 20;

const scratch = mkdtempSync(join(tmpdir(), 'hornsplit-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A path in a folder that lasts as long as the benchmark. */
export const scratchPath = (name: string): string => join(scratch, name);

export interface Run {
  readonly seconds: number;
  /** Null if the command was killed, as it is at `limitSeconds`. */
  readonly code: number | null;
  /** The file that holds its standard output, until the next run. */
  readonly outputPath: string;
}

/** Times a command from start to exit, with its output going to a file. */
export function run([command, ...args]: readonly string[], limitSeconds = 600): Run {
  const outputPath = scratchPath('output');
  rmSync(outputPath, { force: true });
  const output = openSync(outputPath, 'w');
  const began = performance.now();
  const child = spawnSync(command, args, {
    stdio: ['ignore', output, 'ignore'],
    timeout: 1000 * limitSeconds,
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - began) / 1000;
  closeSync(output);
  if (child.error && child.signal === null) throw new Error(`cannot run ${command}: ${child.error.message}`);
  return { seconds, code: child.status, outputPath };
}

/** `run` under GNU time, which reports the peak resident memory. */
export function runWithMemory(command: readonly string[], limitSeconds?: number): Run & { readonly megabytes: number } {
  const report = scratchPath('memory');
  const result = run(['/usr/bin/time', '--quiet', '--format=%M', `--output=${report}`, ...command], limitSeconds);
  return { ...result, megabytes: (Number(readFileSync(report, 'utf8')) * 1024) / 1e6 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The median of each measurement over `rounds` turns. Taking turns spreads a machine's drift over all of them. */
export function alternate(rounds: number, measurements: readonly (() => number)[]): number[] {
  const samples = measurements.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(measure());
  }
  return samples.map(median);
}

/** A Markdown table, with fractions to three significant digits. */
export function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const text = (cell: string | number): string =>
    typeof cell === 'number' && !Number.isInteger(cell) ? String(Number(cell.toPrecision(3))) : String(cell);
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.map(text).join(' | ')} |`);
  console.log();
}
