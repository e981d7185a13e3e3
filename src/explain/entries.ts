// An explanation is a stream of entries. Each has words for a reader, and fields for a program.
import { type Literal, toDimacs } from '../logic/literal.js';
import { type Event, type Fact, type Firing, factsOf, type Step } from './run/step.js';
import { PuzzleSubject } from './words/puzzle-subject.js';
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
import type { Subject } from './words/subject.js';

const NOTATION = 'p_{i,j}^d says that column i, row j holds d; r5c3 is row 5, column 3.';

export type Fields = Readonly<Record<string, unknown>>;

export type Entry =
  | { readonly form: 'paragraph'; readonly text: string; readonly records: readonly Fields[] }
  /** A numbered step, with its details below it. */
  | {
      readonly form: 'step';
      readonly number: number;
      readonly text: string;
      readonly details: readonly string[];
      readonly records: readonly Fields[];
    }
  /** A row of a tree. */
  | {
      readonly form: 'row';
      readonly depth: number;
      readonly stem: string;
      readonly text: string;
      readonly records: readonly Fields[];
    }
  | { readonly form: 'picture'; readonly lines: readonly string[]; readonly records: readonly Fields[] };

export type Verdict = 'solved' | 'unsolvable' | 'unknown';

export function verdictOf(event: Event): Verdict {
  const outcome = event.kind === 'end' ? event.outcome : undefined;
  return outcome === 'model' ? 'solved' : outcome === 'unsatisfiable' ? 'unsolvable' : 'unknown';
}

/** It gives `undefined` to pause during long work. */
export type Explanation = Generator<Entry | undefined, Verdict>;

export const paragraph = (kind: string, text: string, fields: Fields = {}): Entry => ({
  form: 'paragraph',
  text,
  records: [{ kind, sentence: text, ...fields }],
});

function literalFields(literal: Literal, subject: Subject): Fields {
  if (!(subject instanceof PuzzleSubject) || subject.isAuxiliary(literal)) return { literal: toDimacs(literal) };
  return { literal: toDimacs(literal), cell: subject.cellOf(literal), digit: subject.candidate(literal).digit };
}

const clauseFields = ({ title, literals }: StepClause, subject: Subject): Fields => ({
  clause: literals.map(toDimacs),
  clauseName: title,
  clauseText: disjunction(literals, subject),
});

export function factFields(fact: Fact, subject: Subject): Fields {
  const clause = fact.basis === 'derived' ? clauseFields(firedClause(fact, subject, fact.literal), subject) : {};
  return {
    kind: fact.basis,
    sentence: `${factText(fact, subject)}.`,
    ...literalFields(fact.literal, subject),
    ...clause,
  };
}

export const conflictFields = (conflict: Firing, subject: Subject): Fields => ({
  kind: 'conflict',
  sentence: `Conflict: ${conflictText(conflict, subject)}.`,
  ...clauseFields(firedClause(conflict, subject), subject),
});

function eventFields({ event, trail }: Step, subject: Subject): Fields {
  if (event.kind === 'derive') return { kind: 'derived', ...literalFields(event.fact.literal, subject) };
  if ('fact' in event) return literalFields(event.fact.literal, subject);
  if (event.kind === 'split') return { ...literalFields(event.literal, subject), isSecond: event.isSecond };
  if (event.kind === 'end') return { status: verdictOf(event) };
  if (event.kind !== 'givens') return {};
  return { literals: factsOf(trail, (trail?.length ?? 0) - event.count).map((fact) => toDimacs(fact.literal)) };
}

/** A step of the whole search, with its clause, and for a split both branches. */
export function stepEntry(step: Step, subject: Subject): Entry {
  const { index, event, branch } = step;
  const text = sentenceOf(step, subject);
  const clause = clauseOf(step, subject);
  const details = clause ? [disjunction(clause.literals, subject)] : [];
  if (event.kind === 'start' && subject instanceof PuzzleSubject) details.push(NOTATION);
  if (clause && event.kind === 'split') {
    details.push(
      ...branchTexts(event, subject).map((added, side) => `${side === 0 ? 'first' : 'second'} branch: ${added}`),
    );
  }
  const fields = { ...eventFields(step, subject), ...(clause && clauseFields(clause, subject)) };
  const record = { step: index, kind: event.kind, depth: branch.depth, sentence: text, ...fields };
  return { form: 'step', number: index, text, details, records: [record] };
}
