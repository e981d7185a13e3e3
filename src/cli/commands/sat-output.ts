// What `sat` runs and prints, in the form of the SAT competitions: `c` lines, an `s` line, then `v` lines.

import { endTrace, startTrace } from '../../explain/formula/trace.js';
import { modelLines } from '../../formats/formula/write.js';
import type { Formula } from '../../logic/formula.js';
import { dimacsOf } from '../../logic/formula.js';
import { type DecideOptions, decideByPlan, type FormulaResult } from '../../solve/decide.js';
import { everyPlanFor, type Plan } from '../../solve/plan.js';
import { Proof } from '../../split/proof.js';
import { tableLines } from '../../support/english.js';
import { say } from '../messages.js';
import type { Output } from '../output.js';
import { Progress } from '../progress.js';

/** One slow algorithm must not hold up the table. */
const SECONDS_FOR_EACH_COMPARED = 10;
const COUNTS = ['visits', 'propagations', 'splits', 'conflicts'] as const;

export interface DecideFlags extends Pick<DecideOptions, 'timeout' | 'budget'> {
  readonly trace?: boolean;
  readonly stats?: boolean;
}

const comment = (line: string): string => `c ${line}`.trimEnd();

const isRenamed = (plan: Plan): boolean => plan.kind === 'horn' && plan.renaming !== undefined;

function paced(plan: Plan, options: DecideOptions, atPause?: () => Promise<void>): Promise<FormulaResult> {
  let progress = 'deciding';
  const onProgress: DecideOptions['onProgress'] = ({ splits, conflicts }) => {
    progress = `${splits} splits · ${conflicts} conflicts`;
  };
  return new Progress(() => progress).run(decideByPlan(plan, { ...options, onProgress }), atPause);
}

function statsText(plan: Plan, { algorithm, counters, milliseconds }: FormulaResult): string {
  const counts = COUNTS.flatMap((count) => (counters[count] === undefined ? [] : `${counters[count]} ${count}`));
  const name = isRenamed(plan) ? `${algorithm}, after renaming` : algorithm;
  return `${name}: ${[...counts, `${milliseconds.toFixed(1)} ms`].join(', ')}`;
}

/** Runs one plan. The trace and the proof are written as it goes, so neither has to fit in memory. */
export async function decideAloud(
  plan: Plan,
  flags: DecideFlags,
  output: Output,
  proofFile?: Output,
): Promise<FormulaResult> {
  const lines: string[] = [];
  const note = (line: string): void => void lines.push(comment(line));
  const listener = flags.trace ? startTrace(plan, note) : undefined;
  const proof = proofFile && new Proof((literal) => dimacsOf(plan.formula, literal));
  const drain = async (): Promise<void> => {
    if (lines.length > 0) await output.writeLines(lines.splice(0));
    if (proof) await proofFile.write(proof.take());
  };
  // DRAT has only numbers.
  await proofFile?.writeLines((plan.formula.names ?? []).map((name, variable) => `c ${variable + 1} ${name}`));
  const result = await paced(plan, { timeout: flags.timeout, budget: flags.budget, listener, proof }, drain);
  if (flags.trace) endTrace(plan, result, note);
  if (flags.stats) note(statsText(plan, result));
  await drain();
  if (result.message) say(result.message);
  return result;
}

/** Tabulates the work of every algorithm that can take the formula, and returns the first verdict reached. */
export async function compare(formula: Formula, flags: DecideFlags, output: Output): Promise<FormulaResult> {
  const { timeout = SECONDS_FOR_EACH_COMPARED, budget } = flags;
  const rows: (string | number)[][] = [['algorithm', 'verdict', ...COUNTS, flags.stats ? 'ms' : '']];
  const results: FormulaResult[] = [];
  for (const plan of everyPlanFor(formula)) {
    const result = await paced(plan, { timeout, budget });
    const name = isRenamed(plan) ? `${plan.algorithm} (renamed)` : plan.algorithm;
    const counts = COUNTS.map((count) => result.counters[count] ?? '–');
    rows.push([name, result.verdict, ...counts, flags.stats ? result.milliseconds.toFixed(1) : '']);
    if (result.message) say(`${plan.algorithm}: ${result.message}`);
    results.push(result);
  }
  await output.writeLines(tableLines(rows).map(comment));
  return results.find(({ verdict }) => verdict !== 'unknown') ?? results[0];
}

export async function writeVerdict(formula: Formula, { verdict, model }: FormulaResult, output: Output): Promise<void> {
  await output.write(`s ${verdict.toUpperCase()}\n`);
  if (model) for (const lines of modelLines(formula, model)) await output.write(lines);
}
