// An explanation is a stream of entries. Each has words for a reader, and fields for a program.
import { type Literal, toDimacs } from '../logic/literal.js';
import { digitOfValue } from '../puzzle/layout.js';
import { type Event, type Fact, type Firing, factsOf, type Step } from '../record/step.js';
import type { Block } from './document/block.js';
import { PuzzleWording } from './words/puzzle-wording.js';
import {
  branchTexts,
  clauseOf,
  conflictText,
  disjunction,
  factText,
  firedClause,
  type StepClause,
  sentenceOf,
} from './words/sentence.js';
import type { Wording } from './words/wording.js';

const NOTATION = 'p_{i,j}^d says that column i, row j holds d; r5c3 is row 5, column 3.';

/** One line of `--format json`. Literals are DIMACS numbers. */
export interface ExplainRecord {
  readonly kind: string;
  readonly sentence?: string;
  /** In the whole search, the number of the step. */
  readonly step?: number;
  /** The splits in force, or in a tree of reasons the distance from its root. */
  readonly depth?: number;
  readonly literal?: number;
  /** What `literal` speaks of, in a puzzle. */
  readonly cell?: string;
  readonly digit?: number;
  readonly literals?: readonly number[];
  readonly clause?: readonly number[];
  readonly clauseName?: string;
  readonly clauseText?: string;
  /** Whether a split takes its second branch. */
  readonly isSecond?: boolean;
  /** Whether an earlier record has this one's reasons. */
  readonly isRepeat?: boolean;
  readonly status?: Ending;
  readonly givens?: readonly string[];
  readonly grid?: readonly (readonly (number | null)[])[];
}

type Fields = Partial<ExplainRecord>;

export type Entry = Block & { readonly records: readonly ExplainRecord[] };

export type Ending = 'solved' | 'unsolvable' | 'unknown';

export function endingOf(event: Event): Ending {
  const outcome = event.kind === 'end' ? event.outcome : undefined;
  return outcome === 'model' ? 'solved' : outcome === 'unsatisfiable' ? 'unsolvable' : 'unknown';
}

/** It gives `undefined` to pause during long work. */
export type Explanation = Generator<Entry | undefined, Ending>;

export const paragraph = (kind: string, text: string, fields: Fields = {}): Entry => ({
  form: 'paragraph',
  text,
  records: [{ kind, sentence: text, ...fields }],
});

export function literalFields(literal: Literal, wording: Wording): Fields {
  if (!(wording instanceof PuzzleWording) || wording.problem.isAuxiliary(literal))
    return { literal: toDimacs(literal) };
  const digit = digitOfValue(wording.problem.candidateOf(literal).value, wording.layout);
  return { literal: toDimacs(literal), cell: wording.cellOf(literal), digit };
}

const clauseFields = ({ title, literals }: StepClause, wording: Wording): Fields => ({
  clause: literals.map(toDimacs),
  clauseName: title,
  clauseText: disjunction(literals, wording),
});

export function factFields(fact: Fact, wording: Wording): ExplainRecord {
  const clause = fact.basis === 'derived' ? clauseFields(firedClause(fact, wording, fact.literal), wording) : {};
  return {
    kind: fact.basis,
    sentence: `${factText(fact, wording)}.`,
    ...literalFields(fact.literal, wording),
    ...clause,
  };
}

export const conflictFields = (conflict: Firing, wording: Wording): ExplainRecord => ({
  kind: 'conflict',
  sentence: `Conflict: ${conflictText(conflict, wording)}.`,
  ...clauseFields(firedClause(conflict, wording), wording),
});

function eventFields({ event, trail }: Step, wording: Wording): Fields {
  if (event.kind === 'derive') return { kind: 'derived', ...literalFields(event.fact.literal, wording) };
  if ('fact' in event) return literalFields(event.fact.literal, wording);
  if (event.kind === 'split') return { ...literalFields(event.literal, wording), isSecond: event.isSecond };
  if (event.kind === 'end') return { status: endingOf(event) };
  if (event.kind !== 'givens') return {};
  return { literals: factsOf(trail, (trail?.length ?? 0) - event.count).map((fact) => toDimacs(fact.literal)) };
}

/** A step of the whole search, with its clause, and for a split both branches. */
export function stepEntry(step: Step, wording: Wording): Entry {
  const { index, event, branch } = step;
  const text = sentenceOf(step, wording);
  const clause = clauseOf(step, wording);
  const details = clause ? [disjunction(clause.literals, wording)] : [];
  if (event.kind === 'start' && wording instanceof PuzzleWording) details.push(NOTATION);
  if (clause && event.kind === 'split') {
    details.push(
      ...branchTexts(event, wording).map((added, side) => `${side === 0 ? 'first' : 'second'} branch: ${added}`),
    );
  }
  const fields = { ...eventFields(step, wording), ...(clause && clauseFields(clause, wording)) };
  const record = { step: index, kind: event.kind, depth: branch.depth, sentence: text, ...fields };
  return { form: 'step', number: index, text, details, records: [record] };
}
