// What `count` does with a formula.
import { type CountResult, countText } from '../../batch/report/count-text.js';
import { csvRecord, jsonRecord } from '../../batch/report/records.js';
import type { Place } from '../../batch/report/report.js';
import type { ResultStyle } from '../../batch/report/result-text.js';
import type { Model } from '../../logic/clause-set.js';
import { type Formula, nameOf, ownVariableCount, trueVariablesIn, writtenVariableCount } from '../../logic/formula.js';
import { countModels, listModels } from '../../solve/count-models.js';
import { range } from '../../support/collections.js';
import { outOfTime, type Task, withDeadline } from '../../support/task.js';
import type { BatchCommand } from '../batch-command.js';
import { formulaOf } from '../input/read-formula.js';
import type { Source } from '../input/sources.js';
import { say, warn } from '../messages.js';

export interface CountFormulaFlags {
  readonly limit?: number;
  readonly list?: boolean;
  readonly timeout?: number;
}

function modelText(model: Model, formula: Formula, place: Place, style: ResultStyle): string {
  const variables = range(ownVariableCount(formula));
  const line = variables.map((variable) => `${model[variable] === 1 ? '' : '-'}${nameOf(formula, variable)}`).join(' ');
  if (style.format === 'csv') return csvRecord(place, ['', '', '', line], {}, style.stats);
  if (style.format !== 'json') return `${line}\n`;
  return jsonRecord(place, { model: trueVariablesIn(model, formula).map((each) => nameOf(formula, each)) }, {});
}

/** With a limit, it goes one model past it, to tell whether there are more. */
function* countUpTo(formula: Formula, { limit, list }: CountFormulaFlags, show: (model: Model) => void): Task<bigint> {
  if (!list && limit === undefined) return yield* countModels(formula);
  const most = limit ?? Number.POSITIVE_INFINITY;
  let shown = 0;
  const found = yield* listModels(formula, most + 1, (model) => {
    shown++;
    if (list && shown <= most) show(model);
  });
  return BigInt(found) << BigInt(writtenVariableCount(formula) - formula.set.variableCount);
}

function resultOf(count: bigint, limit: number | undefined): CountResult {
  if (limit !== undefined && count > limit) return { status: 'multiple', count: limit, exact: false };
  const status = count === 0n ? 'unsolvable' : count === 1n ? 'unique' : 'multiple';
  return { status, count: count > Number.MAX_SAFE_INTEGER ? `${count}` : Number(count), exact: true };
}

export async function countFormula(
  run: BatchCommand,
  source: Source,
  flags: CountFormulaFlags,
  style: ResultStyle,
): Promise<void> {
  const whole = await formulaOf(source, { isQueryHandled: true });
  const formula = whole.query?.premises ?? whole;
  if (whole.query) warn(`${source.name}: the query plays no part in the count`);
  if (flags.list && formula.written) warn(`${source.name}: the list leaves out the variables that no clause names`);
  const place = { source: source.name, line: 1 };
  const listed: string[] = [];
  const counting = countUpTo(formula, flags, (model) => listed.push(modelText(model, formula, place, style)));
  const drain = (): Promise<void> => run.output.write(listed.splice(0).join(''));
  const count = await run.progress.run(withDeadline(counting, flags.timeout), drain);
  await drain();
  const result: CountResult =
    count === undefined ? { status: 'unknown', message: outOfTime(flags.timeout) } : resultOf(count, flags.limit);
  const text = countText(result, place, style);
  const isAside = flags.list && style.format !== 'json' && style.format !== 'csv';
  await run.report(isAside ? '' : text, place, result);
  await run.output.flush();
  if (isAside) say(text.trimEnd());
}
