// The names that CSV columns and JSON keys give to puzzles and solutions.

const PUZZLE_NAMES = [
  /^(?:puzzles?|quiz(?:zes)?|questions?|problems?|mission|unsolved)(?:[ _-]?(?:string|grid|board|data))?$/i,
  /^(?:givens?|initial|start)(?:[ _-]?(?:grid|board))?$/i,
  /^(?:grid|board|sudoku)s?$/i,
];

/** The names that may mean a puzzle, likeliest first. */
export const puzzleNamesFirst = (names: readonly string[]): string[] =>
  PUZZLE_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)));

export const isSolutionName = (name: string): boolean =>
  /^(?:solutions?|answers?|solved)(?:[ _-]?(?:string|grid|board))?$/i.test(name);
