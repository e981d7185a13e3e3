// The scale of difficulty: its levels, and how what a puzzle needs becomes a number and a reason.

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
  /** For `expert` and `fiendish`: the rounds of the shortest refutation at the hardest step. */
  readonly rounds?: number;
  /** The cells that are still open where any weaker reasoning stalls. */
  readonly openCells: number;
}

export interface Rating extends Need {
  /** From 1 to below 7, in hundredths. The whole part is the level, counted from 1. */
  readonly rating: number;
  readonly reason: string;
}

/** Where a puzzle lies within its level, from 0 to 1: by its rounds first, then by the share of cells left open. */
function placeInLevel({ level, rounds = 0, openCells }: Need, cellCount: number): number {
  const share = openCells / cellCount;
  if (level === 'expert') return (rounds - 1 + share) / SHORT_ROUNDS;
  if (level !== 'fiendish') return share;
  // Rounds have no upper bound, so they are squeezed into the level.
  const excess = rounds - SHORT_ROUNDS - 1 + share;
  return excess / (excess + SHORT_ROUNDS);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function reasonFor({ level, rounds, openCells }: Need): string {
  const cells = counted(openCells, 'cell');
  if (level === 'easy') return openCells === 0 ? 'every cell is given' : `naked singles fill ${cells}`;
  const technique = rounds === undefined ? TECHNIQUES[level] : `a refutation of ${counted(rounds, 'round')}`;
  return `needs ${technique} with ${cells} open`;
}

export function ratingOf(need: Need, cellCount: number): Rating {
  const hundredths = Math.min(99, Math.floor(100 * placeInLevel(need, cellCount)));
  return { rating: (100 * (LEVELS.indexOf(need.level) + 1) + hundredths) / 100, ...need, reason: reasonFor(need) };
}
