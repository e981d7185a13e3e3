// Clauses as lines, with each literal dressed by its value.

import { joined, type Line, span } from '../../formats/drawing/line.js';
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import type { Theme } from '../../view/theme.js';

/** `forced` is true as of this step. */
export type LiteralState = 'open' | 'false' | 'true' | 'forced';

export interface ClauseStyle {
  readonly theme: Theme;
  symbol(literal: Literal): string;
  stateOf(literal: Literal): LiteralState;
}

const TONES = { open: 'plain', false: 'struck', true: 'good', forced: 'forced' } as const;

/** Not every plain terminal can strike text out, so there brackets do it too. */
function dressed(text: string, state: LiteralState, { hasColour, isAscii }: Theme): Line {
  return [span(state === 'false' && (isAscii || !hasColour) ? `[${text}]` : text, TONES[state])];
}

/** `¬a ∨ ¬b ∨ c`. Past `most` literals the rest are only counted, the false ones going first. */
export function disjunctionLine(literals: readonly Literal[], style: ClauseStyle, most = literals.length): Line {
  const isFalse = (literal: Literal): number => Number(style.stateOf(literal) === 'false');
  const room = literals.length > most ? Math.max(1, most - 1) : most;
  const kept = new Set(literals.toSorted((a, b) => isFalse(a) - isFalse(b)).slice(0, room));
  const parts = literals
    .filter((literal) => kept.has(literal))
    .map((literal) => dressed(style.symbol(literal), style.stateOf(literal), style.theme));
  if (kept.size < literals.length) parts.push([span(`${literals.length - kept.size} more`, 'faint')]);
  return parts.length > 0 ? joined(parts, span(' ∨ ', 'faint')) : [span('⊥')];
}

/** `a ∧ b → c`, with a premise struck out once it is true and a head once it is false. */
export function implicationLine(literals: readonly Literal[], { symbol, stateOf, theme }: ClauseStyle): Line {
  const premise = (literal: Literal): Line => {
    const state = stateOf(literal);
    return dressed(symbol(negate(literal)), state === 'true' ? 'open' : state, theme);
  };
  const premises = literals.filter((literal) => !isPositive(literal)).map(premise);
  const heads = literals.filter(isPositive).map((literal) => dressed(symbol(literal), stateOf(literal), theme));
  return [
    ...(premises.length > 0 ? joined(premises, span(' ∧ ', 'faint')) : [span('⊤')]),
    span(' → '),
    ...(heads.length > 0 ? joined(heads, span(' ∨ ', 'faint')) : [span('⊥')]),
  ];
}
