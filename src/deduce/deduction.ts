// One step of reasoning, as data. explain/words/ puts it into words.
import type { Origin } from '../encode/encoder.js';
import type { Connecting } from '../encode/problem.js';
import type { Literal } from '../logic/literal.js';
import type { Rule } from '../puzzle/rule.js';
import type { Area, Members } from './structure.js';

/** From the easiest to the hardest. */
export const TECHNIQUE_NAMES = [
  'naked-single',
  'hidden-single',
  'rule',
  'pointing',
  'claiming',
  'naked-pair',
  'hidden-pair',
  'naked-triple',
  'hidden-triple',
  'x-wing',
  'naked-quad',
  'hidden-quad',
  'swordfish',
  'skyscraper',
  'two-string-kite',
  'turbot-fish',
  'empty-rectangle',
  'xy-wing',
  'xyz-wing',
  'w-wing',
  'unique-rectangle',
  'bug',
  'finned-x-wing',
  'jellyfish',
  'finned-swordfish',
  'finned-jellyfish',
  'x-chain',
  'xy-chain',
  'aic',
  'grouped-aic',
  'als-xz',
  'als-xy-wing',
  'refutation',
] as const;

export type Technique = (typeof TECHNIQUE_NAMES)[number];

/** `rule` is a step of a variant's own rule. */
export const CLASSIC_TECHNIQUES = TECHNIQUE_NAMES.filter((name) => name !== 'rule');

export const rankOf = (technique: Technique): number => TECHNIQUE_NAMES.indexOf(technique);

/** An at-least-one clause, cut down to the candidates that were open. */
export interface Premise {
  readonly clause: Members;
  readonly open: readonly Literal[];
}

/** The candidates that the premises' clauses had lost. */
export function goneFrom(premises: readonly Premise[]): Literal[] {
  const gone: Literal[] = [];
  for (const { clause, open } of premises) {
    for (const literal of clause.literals) if (!open.includes(literal)) gone.push(literal);
  }
  return gone;
}

/** A clause in two halves: if no candidate of `from` is true, then one of `to` is. */
export interface Link extends Premise {
  readonly from: readonly Literal[];
  readonly to: readonly Literal[];
}

/** A placement or a conflict of a refutation, with the clause that forces it. */
export interface Move {
  readonly origin: Origin | undefined;
  readonly literal: Literal;
  /** In a conflict within a group, the candidate that is true already. */
  readonly rival?: Literal;
  readonly connecting?: Connecting;
}

/** One branch of a refutation: what it assumes beyond the supposition, what follows, and how it ends. */
export interface Case {
  readonly assumed: readonly Literal[];
  readonly moves: readonly Move[];
  readonly conflict: Move;
}

export type Pattern =
  | { readonly shape: 'single' | 'locked' }
  /** The premises take up all of `covers`, unless a fin is true. */
  | {
      readonly shape: 'cover';
      readonly area?: Area;
      readonly covers: readonly Members[];
      readonly fins: readonly Literal[];
    }
  | { readonly shape: 'chain'; readonly links: readonly Link[] }
  /** Each set has one value more than it has cells. Neighbouring sets cannot both hold their `shared` value. */
  | { readonly shape: 'sets'; readonly sets: readonly (readonly Premise[])[]; readonly shared: readonly number[] }
  /** The first four premises are the corners, with those first that have no other candidate than `values`. */
  | { readonly shape: 'rectangle'; readonly type: 1 | 2 | 4; readonly values: readonly number[] }
  | { readonly shape: 'bug' }
  /** `grounds` are what the position says, and the rules need. */
  | {
      readonly shape: 'rule';
      readonly rules: readonly Rule[];
      readonly grounds: readonly Literal[];
      readonly connecting?: Connecting;
    }
  | { readonly shape: 'refutation'; readonly cases: readonly Case[]; readonly grounds: readonly Literal[] };

export interface Finding {
  readonly placements: readonly Literal[];
  readonly eliminations: readonly Literal[];
  /** With the at-most-one groups, and in a variant its rules, these contradict the opposite of each conclusion. */
  readonly because: readonly Premise[];
  readonly pattern: Pattern;
}

export interface Deduction extends Finding {
  readonly technique: Technique;
}
