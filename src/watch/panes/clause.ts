// Clauses as lines, with each literal dressed by its value.

import { joined, type Line, span } from '../../formats/drawing/line.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';

/** `forced` is true as of this step. */
export type LiteralState = 'open' | 'false' | 'true' | 'forced';

export interface ClauseStyle {
  symbol(literal: Literal): string;
  stateOf(literal: Literal): LiteralState;
}

const TONES = { open: 'plain', false: 'faint', true: 'good', forced: 'forced' } as const;

/** A false literal is put in brackets, since a line through its indices would hide them. */
const dressed = (text: string, state: LiteralState): Line => [
  span(state === 'false' ? `[${text}]` : text, TONES[state]),
];

/** The literals that are shown of a clause. Past `most` the rest are only counted, the false ones going first. */
export function shownLiterals(literals: readonly Literal[], style: ClauseStyle, most: number): Literal[] {
  const isFalse = (literal: Literal): number => Number(style.stateOf(literal) === 'false');
  const room = literals.length > most ? Math.max(1, most - 1) : most;
  const kept = new Set(literals.toSorted((a, b) => isFalse(a) - isFalse(b)).slice(0, room));
  return literals.filter((literal) => kept.has(literal));
}

/** `¬a ∨ ¬b ∨ c` */
export function disjunctionLine(literals: readonly Literal[], style: ClauseStyle, most = literals.length): Line {
  const shown = shownLiterals(literals, style, most);
  const parts = shown.map((literal) => dressed(style.symbol(literal), style.stateOf(literal)));
  if (shown.length < literals.length) parts.push([span(`${literals.length - shown.length} more`, 'faint')]);
  return parts.length > 0 ? joined(parts, span(' ∨ ', 'faint')) : [span('⊥')];
}

/** `a ∧ b → c`, with a premise in brackets once it is true and a head once it is false. */
export function implicationLine(literals: readonly Literal[], { symbol, stateOf }: ClauseStyle): Line {
  const premise = (literal: Literal): Line => {
    const state = stateOf(literal);
    return dressed(symbol(negate(literal)), state === 'true' ? 'open' : state);
  };
  const premises = literals.filter((literal) => !isPositive(literal)).map(premise);
  const heads = literals.filter(isPositive).map((literal) => dressed(symbol(literal), stateOf(literal)));
  return [
    ...(premises.length > 0 ? joined(premises, span(' ∧ ', 'faint')) : [span('⊤')]),
    span(' → '),
    ...(heads.length > 0 ? joined(heads, span(' ∨ ', 'faint')) : [span('⊥')]),
  ];
}
