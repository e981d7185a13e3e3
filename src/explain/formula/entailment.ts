// Whether a formula entails a query: a derivation of a conflict from the query's negation, or a counter-model.

import { nonHornClauses } from '../../logic/clause-set.js';
import { clauseText, type Formula, modelWords, trueNamesIn } from '../../logic/formula.js';
import { listCount } from '../../logic/lists.js';
import { coneOf } from '../../record/cone.js';
import { recordFormula } from '../../record/record-formula.js';
import type { Fact, Firing } from '../../record/step.js';
import { type DecideOptions, decideByPlan } from '../../solve/decide.js';
import { planFor } from '../../solve/plan.js';
import { listed } from '../../support/english.js';
import { InputError } from '../../support/input-error.js';
import { type Task, withDeadline } from '../../support/task.js';
import { type Block, paragraph, row } from '../document/block.js';
import { FormulaWording } from '../words/formula-wording.js';

export interface Entailment {
  /** `unknown` if time ran out. */
  readonly answer: 'yes' | 'no' | 'unknown';
  /** As it was written. */
  readonly query: string;
  /** For `yes`, unless it would have more than 200 cases. Within a case, a line is deeper. */
  readonly derivation?: readonly DerivationLine[];
  /** For `no`, the variables that are true in a model in which the query is false. All others are false. */
  readonly counterModel?: readonly string[];
  readonly message?: string;
}

interface DerivationLine {
  readonly depth: number;
  readonly sentence: string;
}

const MOST_CASES = 200;

/** A branch of the search: what it assumes and derives, and then its conflict or its two cases. */
interface Branch {
  readonly assumption?: Fact;
  readonly facts: Fact[];
  readonly cases: Branch[];
  conflict?: Firing;
}

/** The search as a tree. Undefined if it has too many cases to tell. */
function* searchTree(formula: Formula): Task<Branch | undefined> {
  const path: Branch[] = [{ facts: [], cases: [] }];
  for (const step of recordFormula(formula, nonHornClauses(formula.set).length === 0 ? 'linear' : 'split')) {
    if (!step) {
      yield;
      continue;
    }
    const { event, branch, trail, tally } = step;
    if (tally.conflicts > MOST_CASES || branch.depth > MOST_CASES) return undefined;
    if (event.kind === 'split') {
      path[branch.depth] = { assumption: trail, facts: [], cases: [] };
      path[branch.depth - 1].cases.push(path[branch.depth]);
    } else if (event.kind === 'derive') path[branch.depth].facts.push(event.fact);
    else if (event.kind === 'conflict') path[branch.depth].conflict = event.firing;
  }
  return path[0];
}

/** A branch without what its conflicts do not rest on, and the facts that they do rest on. */
function pruned({ assumption, facts, cases, conflict }: Branch): { branch: Branch; needed: Set<Fact> } {
  const all = cases.map(pruned);
  // A case whose conflict does not rest on its assumption settles the matter with no split.
  const alone = all.find(({ branch, needed }) => !needed.has(branch.assumption as Fact));
  const needed = alone?.needed ?? new Set(all.flatMap((each) => [...each.needed]));
  for (const fact of coneOf(conflict?.causes ?? [], ({ causes }) => causes)) needed.add(fact);
  const kept = facts.filter((fact) => needed.has(fact));
  const rest = alone?.branch ?? { facts: [], cases: all.map(({ branch }) => branch), conflict };
  return { branch: { ...rest, assumption, facts: kept.concat(rest.facts) }, needed };
}

function* linesOf({ facts, cases, conflict }: Branch, wording: FormulaWording, depth = 0): Generator<DerivationLine> {
  const clauseOf = ({ reason }: Firing): string => `(${clauseText(wording.formula, reason)})`;
  for (const fact of facts) {
    const start = fact.causes.length > 0 ? `As ${wording.claims(fact.causes)}, ` : '';
    yield { depth, sentence: `${start}${wording.claim(fact.literal)} ${clauseOf(fact)}.` };
  }
  if (conflict) {
    const why = conflict.causes.length > 0 ? wording.claims(conflict.causes) : 'a clause is empty';
    yield { depth, sentence: `Conflict, as ${why} ${clauseOf(conflict)}.` };
  }
  for (const [index, branch] of cases.entries()) {
    const claim = wording.claim((branch.assumption as Fact).literal);
    yield { depth, sentence: `${index === 0 ? 'Either' : 'Or'} ${claim}:` };
    yield* linesOf(branch, wording, depth + 1);
  }
}

const clausesUsedIn = ({ facts, cases, conflict }: Branch): number[] => [
  ...[...facts, ...(conflict ? [conflict] : [])].map(({ reason }) => reason),
  ...cases.flatMap(clausesUsedIn),
];

function* derivationOf(formula: Formula, query: string, premises: Formula): Task<DerivationLine[] | undefined> {
  const tree = yield* searchTree(formula);
  if (!tree) return undefined;
  const { branch } = pruned(tree);
  const used = [...new Set(clausesUsedIn(branch))].sort((a, b) => a - b);
  const ofQuery = used.filter((clause) => clause >= listCount(premises.set.clauses));
  const gives = listed(ofQuery.map((clause) => `(${clauseText(formula, clause)})`));
  const [opening, closing] =
    ofQuery.length > 0
      ? [`Suppose that ${query} is false. That gives ${gives}.`, `So ${query} cannot be false.`]
      : ['The formula has no model, so everything follows from it.', `So no model makes ${query} false.`];
  const lines = linesOf(branch, new FormulaWording(formula));
  return [{ depth: 0, sentence: opening }, ...lines, { depth: 0, sentence: closing }];
}

export function* findEntailment(formula: Formula, { timeout }: Pick<DecideOptions, 'timeout'> = {}): Task<Entailment> {
  if (!formula.query)
    throw new InputError('there is no query; give one after the input, or in it as "?- q." or "ASK q"');
  const { text: query, premises } = formula.query;
  const { verdict, model, message } = yield* decideByPlan(planFor(formula, 'auto'), { timeout });
  if (verdict === 'unknown') return { answer: 'unknown', query, message };
  if (model) return { answer: 'no', query, counterModel: trueNamesIn(model, formula) };
  return { answer: 'yes', query, derivation: yield* withDeadline(derivationOf(formula, query, premises), timeout) };
}

export function entailmentBlocks({ answer, query, derivation, counterModel = [] }: Entailment): Block[] {
  if (answer === 'unknown') return [paragraph('unknown')];
  if (answer === 'yes') {
    const lines = derivation?.map(({ depth, sentence }) => row(sentence, depth));
    const excuse =
      'The derivation is too long to read. With the query in the input, sat --proof writes one for a checker.';
    return [paragraph(`yes: ${query} follows.`), ...(lines ?? [paragraph(excuse)])];
  }
  return [
    paragraph(`no: ${query} does not follow.`),
    paragraph(`Counter-model: ${modelWords(counterModel)}. The formula then holds, and the query does not.`),
  ];
}
