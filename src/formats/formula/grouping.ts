// What a row of operands and connectives means where no brackets say so. There are two readings. Clause notation, as
// in `a, b → c, d`, lets ∧ join clauses. The usual precedence is ∧, ∨, xor, →, ↔, and has a comma between formulas.
import { allOf, anyOf, type Expression, iff, implies, isLiteral, oddOf } from '../../logic/expression.js';
import { isPositive, negate } from '../../logic/literal.js';
import { isAlwaysTrue } from '../../logic/to-clauses.js';
import type { Connective } from './spellings.js';

/** An operand, and the connective before it. The operand on either side of an arrow may be missing. */
export interface Term {
  readonly after?: Connective;
  /** Where that connective stands. */
  readonly offset: number;
  readonly operand?: Expression;
}

export interface Grouper {
  /** The notation is one in which ∧ binds tighter than ∨ and →. */
  readonly hasUsualPrecedence: boolean;
  warn(doubt: string, offset: number): void;
  fault(cause: string, offset: number): Error;
}

const JOINS_CLAUSES = 'this ∧ is read as joining two clauses; brackets would settle it';
const LISTS_FORMULAS = 'this comma is read as separating two formulas; write ∧ between premises, and ∨ between heads';
const LISTS_PREMISES =
  'the commas here are read as listing the premises or heads of one clause; write ; between formulas';

function splitAt(terms: readonly Term[], connective: Connective): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms) {
    if (term.after === connective) parts.push([{ ...term, after: undefined }]);
    else parts[parts.length - 1].push(term);
  }
  return parts;
}

export const firstAfter = (terms: readonly Term[], connective: Connective): Term | undefined =>
  terms.find(({ after }) => after === connective);

const isEmpty = (terms: readonly Term[]): boolean => terms.every(({ operand }) => operand === undefined);

/** An empty side is no constant: ¬(a →) is the one clause a, where ¬(a → ⊥) has an always-true second. */
const NO_PREMISES: Expression = { connective: 'and', operands: [] };
const NO_HEADS: Expression = { connective: 'or', operands: [] };

/** A side of an implication, or a formula that has none. In the body of a rule, a comma is ∧. */
function side(terms: readonly Term[]): Expression {
  const conjunction = (part: readonly Term[]): Expression => allOf(part.flatMap(({ operand }) => operand ?? []));
  return oddOf(splitAt(terms, 'xor').map((part) => anyOf(splitAt(part, 'or').map(conjunction))));
}

/** An arrow groups to the right, so a → b → c is a ∧ b → c. */
function implication(terms: readonly Term[]): Expression {
  const sides = splitAt(terms, 'arrow');
  const head = sides.pop() as Term[];
  if (sides.length === 0) return side(head);
  return implies(allOf(sides.map(side)), isEmpty(head) ? anyOf([]) : side(head));
}

function byUsualPrecedence(terms: readonly Term[], grouper: Grouper): Expression {
  const [left, right, third] = splitAt(terms, 'iff');
  if (third) throw grouper.fault('a second ↔; brackets must say which comes first', third[0].offset);
  return right ? iff(implication(left), implication(right)) : implication(left);
}

/** `heads ← body`, as in Prolog. */
function rule(terms: readonly Term[], grouper: Grouper): Expression {
  const [heads, body, more] = splitAt(terms, 'backArrow');
  const other = more?.[0] ?? firstAfter(terms, 'arrow') ?? firstAfter(terms, 'iff');
  if (other)
    throw grouper.fault('a second arrow in a rule; give each rule its own line, or add brackets', other.offset);
  return implies(side(body), anyOf(isEmpty(heads) ? [] : splitAt(heads, 'comma').map(side)));
}

/** An implication with a comma among its premises or its heads. */
interface CommaClause {
  readonly premises: readonly Expression[];
  readonly heads: readonly Expression[];
  /** Where its first comma stands. */
  readonly offset: number;
}

interface ClauseReading {
  readonly parts: Expression[];
  /** The first ∧ or comma that binds looser here than by the usual precedence. */
  doubtfulJoint?: Term;
  readonly commaClauses: CommaClause[];
}

interface Run extends Term {
  readonly members: Expression[];
}

/** With each run of ∨ as one operand. */
function disjunctionsOf(terms: readonly Term[]): Run[] {
  const runs: Run[] = [];
  for (const { after, offset, operand } of terms) {
    if (after !== 'or') runs.push({ after, offset, members: [] });
    if (operand !== undefined) runs[runs.length - 1].members.push(operand);
  }
  return runs;
}

const clauseOf = (premises: readonly Expression[], heads: readonly Expression[]): Expression =>
  implies(premises.length > 0 ? allOf(premises) : NO_PREMISES, heads.length > 0 ? anyOf(heads) : NO_HEADS);

/** Undefined if the terms are not in clause notation. */
function asClauses(terms: readonly Term[]): ClauseReading | undefined {
  if (firstAfter(terms, 'iff') || firstAfter(terms, 'xor')) return undefined;
  const reading: ClauseReading = { parts: [], commaClauses: [] };
  const runs = disjunctionsOf(terms);
  // What has been read since the last implication: premises if an arrow follows, and otherwise clauses.
  let waiting: Expression[] = [];
  let comma: number | undefined;
  let hasBareClause = false;
  for (let place = 0; place < runs.length; place++) {
    const { after, offset, members } = runs[place];
    if (after === 'comma') comma ??= offset;
    if (after !== 'arrow') {
      hasBareClause ||= members.length > 1;
      if (hasBareClause && after) reading.doubtfulJoint ??= runs[place];
      if (members.length > 0) waiting.push(anyOf(members));
      else reading.parts.push(...waiting.splice(0));
      continue;
    }
    const heads = [...members];
    for (; runs[place + 1]?.after === 'comma'; place++) {
      comma ??= runs[place + 1].offset;
      heads.push(...runs[place + 1].members);
    }
    if (runs[place + 1]?.after === 'arrow') return undefined;
    reading.parts.push(clauseOf(waiting, heads));
    // Only a clause has an empty side, so its commas cannot be those of a list.
    if (comma !== undefined && waiting.length > 0 && heads.length > 0)
      reading.commaClauses.push({ premises: waiting, heads, offset: comma });
    waiting = [];
    comma = undefined;
    hasBareClause = true;
  }
  if (comma !== undefined) return undefined;
  for (const clause of waiting) reading.parts.push(clause);
  return reading;
}

/** Nobody writes such a clause on purpose, so `P, P → Q, ¬Q` is a list. */
const saysNothing = ({ premises, heads }: CommaClause): boolean =>
  isAlwaysTrue([...premises.filter(isLiteral).map(negate), ...heads.filter(isLiteral)]);

const isLetterOrConstant = (part: Expression): boolean => isLiteral(part) && (part < 0 || isPositive(part));

/** Letters alone, with no premise twice. Anything else may have been meant as a list. */
const isPlain = ({ premises, heads }: CommaClause): boolean =>
  [...premises, ...heads].every(isLetterOrConstant) && new Set(premises).size === premises.length;

function warnOfDoubts({ doubtfulJoint, commaClauses }: ClauseReading, grouper: Grouper): void {
  if (doubtfulJoint)
    grouper.warn(doubtfulJoint.after === 'comma' ? LISTS_PREMISES : JOINS_CLAUSES, doubtfulJoint.offset);
  for (const clause of commaClauses) if (!isPlain(clause)) grouper.warn(LISTS_PREMISES, clause.offset);
}

/** Formulas with commas between them. */
export const listOf = (terms: readonly Term[], grouper: Grouper): Expression[] =>
  splitAt(terms, 'comma').map((part) => grouped(part, grouper));

/** A query or a bracket in Prolog, where a comma is a ∧ that binds tighter than `;`. */
export const goalOf = (terms: readonly Term[], grouper: Grouper): Expression =>
  terms.some(({ after }) => after === 'arrow' || after === 'backArrow' || after === 'iff')
    ? grouped(terms, grouper)
    : side(terms);

export function grouped(terms: readonly Term[], grouper: Grouper): Expression {
  if (terms.length === 1) return terms[0].operand as Expression;
  if (firstAfter(terms, 'backArrow')) return rule(terms, grouper);
  const reading = asClauses(terms);
  const isOverruled = reading?.doubtfulJoint !== undefined && grouper.hasUsualPrecedence;
  if (reading && !isOverruled && !reading.commaClauses.some(saysNothing)) {
    warnOfDoubts(reading, grouper);
    return allOf(reading.parts);
  }
  const comma = firstAfter(terms, 'comma');
  if (!comma) return byUsualPrecedence(terms, grouper);
  const hasBareLetter = splitAt(terms, 'comma').some((part) => part.length === 1);
  const couldBeClause = reading !== undefined && !isOverruled;
  if (couldBeClause || (hasBareLetter && firstAfter(terms, 'arrow'))) grouper.warn(LISTS_FORMULAS, comma.offset);
  return allOf(listOf(terms, grouper));
}
