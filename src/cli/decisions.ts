// What `sat` runs and prints, in the form of the SAT competitions: `c` lines, an `s` line, then `v` lines.
import { tableLines } from '../explain/trace/table.js';
import { endTrace, startTrace } from '../explain/trace/trace.js';
import type { Formula } from '../formats/formula/formula.js';
import { dimacsOf } from '../formats/formula/formula.js';
import { modelLines } from '../formats/formula/write-model.js';
import { type DecideOptions, type Decision, deciding } from '../solve/decide.js';
import { everyPlanFor, type Plan } from '../solve/plan.js';
import { Proof } from '../split/proof.js';
import { say } from './messages.js';
import type { Output } from './output.js';
import { Pace } from './pace.js';

/** One slow algorithm must not hold up the table. */
const SECONDS_FOR_EACH_COMPARED = 10;
const COUNTS = ['visits', 'propagations', 'splits', 'conflicts'] as const;

export interface RunFlags extends Pick<DecideOptions, 'timeout' | 'budget'> {
  readonly trace?: boolean;
  readonly stats?: boolean;
}

const comment = (line: string): string => `c ${line}`.trimEnd();

const isRenamed = (plan: Plan): boolean => plan.kind === 'horn' && plan.renaming !== undefined;

function paced(plan: Plan, options: DecideOptions, atPause?: () => Promise<void>): Promise<Decision> {
  let progress = 'deciding';
  const onProgress: DecideOptions['onProgress'] = ({ splits, conflicts }) => {
    progress = `${splits} splits · ${conflicts} conflicts`;
  };
  return new Pace(() => progress).run(deciding(plan, { ...options, onProgress }), atPause);
}

function statsText(plan: Plan, { algorithm, work, milliseconds }: Decision): string {
  const counts = COUNTS.flatMap((count) => (work[count] === undefined ? [] : `${work[count]} ${count}`));
  const name = isRenamed(plan) ? `${algorithm}, after renaming` : algorithm;
  return `${name}: ${[...counts, `${milliseconds.toFixed(1)} ms`].join(', ')}`;
}

/** Runs one plan. The trace and the proof are written as it goes, so neither has to fit in memory. */
export async function decideAloud(plan: Plan, flags: RunFlags, output: Output, proofFile?: Output): Promise<Decision> {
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
  const decision = await paced(plan, { timeout: flags.timeout, budget: flags.budget, listener, proof }, drain);
  if (flags.trace) endTrace(plan, decision, note);
  if (flags.stats) note(statsText(plan, decision));
  await drain();
  if (decision.message) say(decision.message);
  return decision;
}

/** Tabulates the work of every algorithm that can take the formula, and returns the first verdict reached. */
export async function compare(formula: Formula, flags: RunFlags, output: Output): Promise<Decision> {
  const { timeout = SECONDS_FOR_EACH_COMPARED, budget } = flags;
  const rows: (string | number)[][] = [['algorithm', 'verdict', ...COUNTS, flags.stats ? 'ms' : '']];
  const decisions: Decision[] = [];
  for (const plan of everyPlanFor(formula)) {
    const decision = await paced(plan, { timeout, budget });
    const name = isRenamed(plan) ? `${plan.algorithm} (renamed)` : plan.algorithm;
    const counts = COUNTS.map((count) => decision.work[count] ?? '–');
    rows.push([name, decision.verdict, ...counts, flags.stats ? decision.milliseconds.toFixed(1) : '']);
    if (decision.message) say(`${plan.algorithm}: ${decision.message}`);
    decisions.push(decision);
  }
  await output.writeLines(tableLines(rows).map(comment));
  return decisions.find(({ verdict }) => verdict !== 'unknown') ?? decisions[0];
}

export async function writeVerdict(formula: Formula, { verdict, model }: Decision, output: Output): Promise<void> {
  await output.write(`s ${verdict.toUpperCase()}\n`);
  if (model) for (const lines of modelLines(formula, model)) await output.write(lines);
}
