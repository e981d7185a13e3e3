// The search, in AssemblyScript. Each round deals nodes from the puzzles' stacks into the lanes, propagates them all
// at once, and takes each up again: dead, solved, or split in two. What a puzzle does in a round depends on that
// puzzle alone, so its answer is the same in any batch.
import { chooseSplit, NO_CHOICE } from './choose';
import {
  CONFLICT_FLAG,
  CONFLICTS,
  GAVE_UP,
  LANES,
  MOST_LANES_A_PUZZLE,
  MOST_WAITING_NODES,
  ROUNDS,
  SOLUTIONS,
  SPLITS,
  STACK_SIZE,
  UNSETTLED_FLAG,
} from './constants';
import { active, choiceCount, firsts, lanes, nodeBytes, owners, seconds, variableCount, width } from './map';
import { bitsAt, copyNode, ruleOut, ruleOutExcluded, writeRoot, writeSolution } from './node';
import { propagate } from './propagate';
import { add, emptyPool, get, pop, push, recordOf, set } from './records';

/** A puzzle gains a lane for each so many conflicts, so that a straggler does not leave the other lanes idle. */
const CONFLICTS_A_LANE = 4;

let puzzleCount = 0;
let nextPuzzle = 0;
let activeCount = 0;
let hasExcluded = false;
let wantedSolutions = 0;
let mostRounds = 0;

function isFinished(record: i32): bool {
  const solutions = get(record, SOLUTIONS);
  return solutions === GAVE_UP || solutions === wantedSolutions;
}

/** Fills the lanes from the puzzles under way, oldest first, and then with new ones. Returns how many are filled. */
function deal(): i32 {
  let lane = 0;
  let kept = 0;
  for (let index = 0; index < activeCount; index++) {
    const puzzle = load<i32>(active + 4 * index);
    const record = recordOf(puzzle);
    const waiting = get(record, STACK_SIZE);
    if (waiting === 0) continue;
    if (!isFinished(record) && (waiting >= MOST_WAITING_NODES || get(record, ROUNDS) >= mostRounds)) {
      set(record, SOLUTIONS, GAVE_UP);
    }
    if (isFinished(record)) {
      for (let node = 0; node < waiting; node++) pop(record);
      continue;
    }
    store<i32>(active + 4 * kept++, puzzle);
    const end = lane + min(waiting, min(1 + get(record, CONFLICTS) / CONFLICTS_A_LANE, MOST_LANES_A_PUZZLE));
    if (end > LANES) continue;
    for (; lane < end; lane++) {
      copyNode(lanes + lane * nodeBytes, pop(record));
      store<i32>(owners + 4 * lane, puzzle);
    }
  }
  for (activeCount = kept; lane < LANES && activeCount < LANES && nextPuzzle < puzzleCount; nextPuzzle++) {
    writeRoot(lanes + lane * nodeBytes, nextPuzzle);
    if (hasExcluded) ruleOutExcluded(lanes + lane * nodeBytes, nextPuzzle);
    store<i32>(owners + 4 * lane++, nextPuzzle);
    store<i32>(active + 4 * activeCount++, nextPuzzle);
  }
  return lane;
}

function keepSolution(puzzle: i32, record: i32, node: i32): void {
  const earlier = get(record, SOLUTIONS);
  if (earlier === wantedSolutions) return;
  if (earlier < 2) writeSolution((earlier === 0 ? firsts : seconds) + puzzle * choiceCount, node);
  set(record, SOLUTIONS, earlier + 1);
}

/** Pushes the two branches of SplitHornSAT: a choice's first possible member is true, or it is false. */
function split(record: i32, node: i32): void {
  const choice = chooseSplit(node);
  const members = choice === NO_CHOICE ? 0 : bitsAt(node, choice * width);
  const secondBranch = push(record, node);
  // The last sweep has settled the choice since the survey, so there is more to propagate before a split.
  if (popcnt(members) < 2) return;
  const head = members & -members;
  ruleOut(secondBranch, choice, head);
  ruleOut(push(record, node), choice, members ^ head);
  add(record, SPLITS, 1);
}

/** Takes up the lanes last to first, which keeps each stack in depth-first order. */
function collect(filled: i32): void {
  for (let lane = filled - 1; lane >= 0; lane--) {
    const puzzle = load<i32>(owners + 4 * lane);
    const record = recordOf(puzzle);
    const node = lanes + lane * nodeBytes;
    const flags = bitsAt(node, variableCount);
    add(record, ROUNDS, 1);
    if (flags & (1 << CONFLICT_FLAG)) add(record, CONFLICTS, 1);
    else if (flags & (1 << UNSETTLED_FLAG)) split(record, node);
    else keepSolution(puzzle, record, node);
  }
}

/** Begins on the first `count` loaded puzzles, whose records must be zero. */
export function begin(count: i32, excluded: bool, wanted: i32, rounds: i32): void {
  puzzleCount = count;
  hasExcluded = excluded;
  wantedSolutions = wanted;
  mostRounds = rounds;
  nextPuzzle = activeCount = 0;
  emptyPool();
}

/** Plays one round; false when every puzzle is finished. V8 swaps in optimised code only between calls. */
export function round(): bool {
  const filled = deal();
  if (filled === 0) return false;
  propagate();
  collect(filled);
  return true;
}
