// Which clues of an unsolvable puzzle of a genre cannot hold together.
import { problemToSolve } from '../encode/problem.js';
import { genreFor, genreOf, stateText } from '../puzzle/genres/genres.js';
import { type Cell, cellName } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Rule } from '../puzzle/rule.js';
import { newSearch } from '../split/drivers.js';
import { listed } from '../support/english.js';
import type { Task } from '../support/task.js';

/** With fewer clues a puzzle may be far harder, so each trial gets only so many nodes. */
const NODES_A_TRIAL = 5000;
const NODES_BETWEEN_PAUSES = 250;
/** All the trials together may handle this many literals: a few seconds. */
const MOST_WORK = 30_000_000;
const MOST_NAMED = 12;

/** A rule that is a clue, or the cell of a given. */
type Clue = Rule | Cell;

/** Takes out ever smaller blocks of clues, for as long as the rest are still refuted. */
function* clashingClues(puzzle: Puzzle, all: readonly Clue[]): Task<readonly Clue[]> {
  const { clues, layout } = puzzle;
  const loosened = (rule: Rule): Rule | [] => (clues && genreFor(clues).withoutNumber?.(rule, clues, layout)) ?? [];
  let work = 0;
  function* isRefuted(kept: readonly Clue[]): Task<boolean> {
    const dropped = new Set(all);
    for (const clue of kept) dropped.delete(clue);
    const rules = puzzle.rules?.flatMap((rule) => (dropped.has(rule) ? loosened(rule) : rule));
    const givens = puzzle.givens.map((given, cell) => (dropped.has(cell) ? 0 : given));
    const problem = yield* problemToSolve({ ...puzzle, rules, givens }, 'extended');
    const search = newSearch('learning', problem);
    let stop = search.next(1);
    for (let nodes = 0; stop === 'paused' && nodes < NODES_A_TRIAL; nodes += NODES_BETWEEN_PAUSES) {
      yield;
      stop = search.next(NODES_BETWEEN_PAUSES);
    }
    work += problem.set.clauses.items.length + search.counters.propagations;
    return stop === 'exhausted';
  }
  let kept = all;
  for (let size = all.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < kept.length && work < MOST_WORK; ) {
      const rest = kept.toSpliced(start, size);
      if (yield* isRefuted(rest)) kept = rest;
      else start += size;
    }
  }
  return kept;
}

export function* clashText(puzzle: Puzzle): Task<string> {
  const { rules = [], givens, layout } = puzzle;
  const givenCells =
    genreOf(puzzle)?.cellsAre === 'givens' ? [...givens.keys()].filter((cell) => givens[cell] !== 0) : [];
  const clues = yield* clashingClues(puzzle, [...rules.filter(({ isClue }) => isClue), ...givenCells]);
  const names = clues.map((clue) =>
    typeof clue === 'number' ? `${cellName(clue, layout)} being ${stateText(givens[clue], puzzle)}` : clue.name,
  );
  if (names.length === 0) return 'the rules cannot be met on this board, whatever its clues say';
  if (names.length === 1) return `${names[0]} cannot hold`;
  return `${listed(names, 'and', MOST_NAMED)} cannot ${names.length > 2 ? 'all' : 'both'} hold`;
}
