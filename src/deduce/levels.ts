// The scale of difficulty: its levels, and how what a puzzle needs becomes a number and a reason.
import { plural } from '../support/english.js';

/** From the weakest reasoning to the strongest. Each can do all that the one before it can. */
export const LEVELS = ['easy', 'medium', 'hard', 'expert', 'fiendish', 'extreme'] as const;
export type Level = (typeof LEVELS)[number];

/** What each level may use, beyond the levels below it. */
export const TECHNIQUES: Record<Level, string> = {
  easy: 'naked singles',
  medium: 'hidden singles',
  hard: 'locked candidates',
  expert: 'short refutations',
  fiendish: 'long refutations',
  extreme: 'nested refutations',
};

/** The most rounds of a short refutation: enough for a pair, an X-wing or an XY-wing. */
export const SHORT_ROUNDS = 4;

/** The weakest reasoning that solves a puzzle. */
export interface Need {
  readonly level: Level;
  /**
   * For `medium`, the rounds in which singles fill the grid. For `expert` and `fiendish`, the rounds of the shortest
   * refutation at the hardest step.
   */
  readonly rounds?: number;
  /** The cells that are still open where any weaker reasoning stalls. */
  readonly openCells: number;
}

export interface Rating extends Need {
  /** From 1 to below 7, in hundredths. The whole part is the level, counted from 1. */
  readonly rating: number;
  readonly reason: string;
}

/** The rounds of singles that put a puzzle in the middle of `medium`. */
const MIDDLING_ROUNDS = 20;

/** Maps a count with no upper bound to below 1, and `middle` to a half. */
const squeezed = (count: number, middle: number): number => count / (count + middle);

/** Where a puzzle lies within its level, from 0 to 1. */
function placeInLevel({ level, rounds = 0, openCells }: Need, cellCount: number): number {
  const share = openCells / cellCount;
  switch (level) {
    case 'medium':
      return squeezed(rounds, MIDDLING_ROUNDS);
    case 'expert':
      return (rounds + share) / (SHORT_ROUNDS + 1);
    case 'fiendish':
      return squeezed(rounds + share - (SHORT_ROUNDS + 1), SHORT_ROUNDS);
    default:
      return share;
  }
}

function reasonFor({ level, rounds = 0, openCells }: Need): string {
  const cells = plural(openCells, 'cell');
  if (level === 'easy') return openCells === 0 ? 'every cell is given' : `naked singles fill ${cells}`;
  const length = plural(rounds, 'round');
  if (level === 'expert' || level === 'fiendish') return `needs a refutation of ${length} with ${cells} open`;
  return `needs ${TECHNIQUES[level]} with ${cells} open${level === 'medium' ? `; singles take ${length}` : ''}`;
}

export function ratingOf(need: Need, cellCount: number): Rating {
  const hundredths = Math.min(99, Math.floor(100 * placeInLevel(need, cellCount)));
  return { rating: (100 * (LEVELS.indexOf(need.level) + 1) + hundredths) / 100, ...need, reason: reasonFor(need) };
}
