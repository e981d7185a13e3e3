// What `sat` runs and prints. As text it has the form of the SAT competitions: `c` lines, an `s` line, then `v` lines.

import { type Block, paragraph } from '../../explain/document/block.js';
import { blockText, type PageFormat } from '../../explain/document/write-blocks.js';
import { endTrace, startTrace, verdictText } from '../../explain/formula/trace.js';
import { modelLines } from '../../formats/formula/write-model.js';
import { dimacsOf, type Formula } from '../../logic/formula.js';
import { type DecideOptions, decideByPlan, type FormulaResult } from '../../solve/decide.js';
import { everyPlanFor, type Plan } from '../../solve/plan.js';
import { Proof } from '../../split/proof.js';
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

/** All that `sat` writes to its output. */
export class SatReport {
  private readonly waiting: string[] = [];
  private previous: Block | undefined;

  constructor(
    private readonly output: Output,
    private readonly format: PageFormat,
  ) {}

  readonly add = (block: Block): void => {
    const text = blockText(block, this.format, this.previous);
    this.waiting.push(this.format === 'text' ? text.replace(/^(?=.)/gm, 'c ').replace(/^\n/gm, 'c\n') : text);
    this.previous = block;
  };

  note(text: string): void {
    this.add(paragraph(text));
  }

  async drain(): Promise<void> {
    if (this.waiting.length > 0) await this.output.write(this.waiting.splice(0).join(''));
  }

  async end(formula: Formula, result: FormulaResult): Promise<void> {
    if (this.format !== 'text') this.note(verdictText(formula, result));
    await this.drain();
    if (this.format !== 'text') return;
    await this.output.write(`s ${result.verdict.toUpperCase()}\n`);
    if (result.model) for (const lines of modelLines(formula, result.model)) await this.output.write(lines);
  }
}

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
  report: SatReport,
  proofFile?: Output,
): Promise<FormulaResult> {
  const listener = flags.trace ? startTrace(plan, report.add) : undefined;
  const proof = proofFile && new Proof((literal) => dimacsOf(plan.formula, literal));
  const drain = async (): Promise<void> => {
    await report.drain();
    if (proof) await proofFile.write(proof.take());
  };
  // DRAT has only numbers.
  await proofFile?.writeLines((plan.formula.names ?? []).map((name, variable) => `c ${variable + 1} ${name}`));
  const result = await paced(plan, { timeout: flags.timeout, budget: flags.budget, listener, proof }, drain);
  if (flags.trace) endTrace(plan, result, report.add);
  if (flags.stats) report.note(statsText(plan, result));
  await drain();
  if (result.message) say(result.message);
  return result;
}

/** Tabulates the work of every algorithm that can take the formula, and returns the first verdict reached. */
export async function compare(formula: Formula, flags: DecideFlags, report: SatReport): Promise<FormulaResult> {
  const { timeout = SECONDS_FOR_EACH_COMPARED, budget } = flags;
  const rows: (string | number)[][] = [['algorithm', 'verdict', ...COUNTS, ...(flags.stats ? ['ms'] : [])]];
  const results: FormulaResult[] = [];
  for (const plan of everyPlanFor(formula)) {
    const result = await paced(plan, { timeout, budget });
    const name = isRenamed(plan) ? `${plan.algorithm} (renamed)` : plan.algorithm;
    const counts = COUNTS.map((count) => result.counters[count] ?? '–');
    rows.push([name, result.verdict, ...counts, ...(flags.stats ? [result.milliseconds.toFixed(1)] : [])]);
    if (result.message) say(`${plan.algorithm}: ${result.message}`);
    results.push(result);
  }
  report.add({ form: 'table', rows });
  return results.find(({ verdict }) => verdict !== 'unknown') ?? results[0];
}
