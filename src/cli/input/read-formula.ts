// Reads a formula for the commands, and reports the faults of the input in one way for all of them.
import { peek, utf8Chunks } from '../../formats/bytes/bytes.js';
import { isEnoughToTell, isPlainlyPuzzle, looksLikeFormula, readFormula } from '../../formats/formula/read-formula.js';
import { queryRemark } from '../../formats/formula/write.js';
import type { Formula } from '../../logic/formula.js';
import { InputError } from '../../support/input-error.js';
import { warn } from '../messages.js';
import { isTypedFormula } from './inline.js';
import { named, oneSourceOf, type Source } from './sources.js';

export const FORMULA_ARGUMENT = 'a DIMACS or text file, - for standard input, or the formula itself';

const naming = <Value>(source: Source, reading: Promise<Value>): Promise<Value> =>
  reading.catch((error: unknown) => Promise.reject(named(source, error)));

export interface QueryOptions {
  /** Takes the place of any query in the input. */
  readonly query?: string;
  /** Whether the command itself says what it does with a query. */
  readonly isQueryHandled?: boolean;
}

/** The formula of a source, with its warnings said. */
export async function formulaOf(source: Source, { query, isQueryHandled }: QueryOptions = {}): Promise<Formula> {
  const formula = await naming(source, readFormula(source.chunks, query));
  const remark = isQueryHandled ? undefined : queryRemark(formula);
  for (const warning of [formula.warnings, remark ?? []].flat()) warn(`${source.name}: ${warning}`);
  return formula;
}

/**
 * Looks at the start of a command's one input, which may be a formula or a puzzle. The source that comes back still
 * starts at the beginning. `--as formula` settles the question one way, and any other `--as` the other.
 */
export async function sniff(input: string | undefined, as?: string): Promise<{ source: Source; isFormula: boolean }> {
  return sniffed(oneSourceOf(input), as);
}

export async function sniffed(source: Source, as?: string): Promise<{ source: Source; isFormula: boolean }> {
  if (as !== undefined) return { source, isFormula: as === 'formula' };
  const { head, chunks } = await naming(
    source,
    peek(utf8Chunks(source.chunks), (head) => isPlainlyPuzzle(head) || isEnoughToTell(head)),
  );
  return { source: { ...source, chunks }, isFormula: looksLikeFormula(head) };
}

/** For a command whose one input must be a formula. */
export async function readOneFormula(
  input: string | undefined,
  options?: QueryOptions,
): Promise<{ formula: Formula; name: string }> {
  const { source, isFormula } = await sniff(input).catch((error: unknown) => {
    // A bare word or list of words could be either, and was taken for a file.
    if (!(error instanceof InputError) || error.code !== 'missing' || /[./\\]/.test(input ?? '')) throw error;
    throw new InputError(`${error.message}\nIf this is a formula, join its letters with &, | or ->, or pipe it in.`);
  });
  try {
    return { formula: await formulaOf(source, options), name: source.name };
  } catch (error) {
    if (isFormula || isTypedFormula(input ?? '') || !(error instanceof InputError) || error.line === undefined)
      throw error;
    throw new InputError(`${error.message}\nIf this is a puzzle, use solve, or turn it into clauses with encode.`);
  }
}
