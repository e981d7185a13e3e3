// The search of one puzzle in all the lanes. A lane keeps the first branch of its split, and puts the second on a stack
// that all lanes share. The host can take nodes off that stack, so several threads can share one tree.
import { addBlame, chooseByBlame, chooseSplit, fadeBlame, NO_CHOICE } from './choose';
import { CHOICE_FLAGS, CONFLICT_FLAG, LANES, MOST_POOLED_NODES, NODE_HEADER, UNSETTLED_FLAG } from './constants';
import { choiceCount, firsts, lanes, nodeBytes, owners, pool, variableCount, width } from './map';
import { bitsAt, copyNode, countBits, ruleOut, ruleOutExcluded, writeRoot, writeSolution } from './node';
import { hasGraphs } from './paths';
import { propagate, propagateWithGraphs } from './propagate';

/**
 * A node's *past* is one number: the choice of its latest split, above its doublings. Each solution below the node stands
 * for 2 to the power of those. A lane keeps it in `owners`, and a waiting node in its header.
 */
const DOUBLINGS_BITS = 8;
const DOUBLINGS_MASK = (1 << DOUBLINGS_BITS) - 1;
const IDLE = -1;
const EXPONENT_BIAS = 1023;
const MANTISSA_BITS = 52;

/** A split that ends in a conflict blames its choice as much as a failing cage blames this many of its own. */
const BLAME_OF_A_SPLIT = 5;

export let waiting = 0;
export let solutions: f64 = 0;
export let splits = 0;
export let conflicts = 0;
export let nodes = 0;

function slotAt(index: i32): i32 {
  return pool + (NODE_HEADER + nodeBytes) * index;
}

/** Returns the copy of `node`. */
function push(node: i32, past: i32): i32 {
  const slot = slotAt(waiting++);
  store<i32>(slot, past);
  copyNode(slot + NODE_HEADER, node);
  return slot + NODE_HEADER;
}

/**
 * Whether every open group has just two members. Taking the other member of each then turns one solution into another,
 * so both branches of a split have equally many. It is so if every open choice is a pair and the last sweep changed
 * nothing, since no group can then have a single open member, and so none can have three.
 */
function isAllPairs(node: i32): bool {
  const open = countBits(node, variableCount + CHOICE_FLAGS, choiceCount);
  if (countBits(node, variableCount + CHOICE_FLAGS + choiceCount, choiceCount) !== open) return false;
  return countBits(node, 0, variableCount) === choiceCount + open;
}

/** A sum tells low digits from high ones far sooner than one digit from the rest, so a split halves the members. */
function lowerHalf(members: i32): i32 {
  let upper = members;
  for (let count = popcnt(members) >> 1; count > 0; count--) upper &= upper - 1;
  return members ^ upper;
}

/** Leaves the first branch in the lane, and returns its past. */
function split(node: i32, past: i32): i32 {
  const choice = hasGraphs() ? chooseByBlame(node) : chooseSplit(node);
  const members = choice === NO_CHOICE ? 0 : bitsAt(node, choice * width);
  // The last sweep has settled the choice since the survey, so there is more to propagate before a split.
  if (popcnt(members) < 2) return past;
  const first = lowerHalf(members);
  const isMirrored = !hasGraphs() && isAllPairs(node);
  const next = (choice << DOUBLINGS_BITS) + (past & DOUBLINGS_MASK) + <i32>isMirrored;
  if (!isMirrored) ruleOut(push(node, next), choice, first);
  ruleOut(node, choice, members ^ first);
  splits++;
  return next;
}

/** A shift would wrap round at 64, which the doublings of a 16×16 can reach. */
function twoToThe(power: i32): f64 {
  return reinterpret<f64>((<u64>(power + EXPONENT_BIAS)) << MANTISSA_BITS);
}

/** Returns the past of what the lane holds afterwards. */
function takeUp(node: i32, past: i32): i32 {
  const flags = bitsAt(node, variableCount);
  nodes++;
  if (flags & (1 << CONFLICT_FLAG)) {
    conflicts++;
    addBlame(past >> DOUBLINGS_BITS, BLAME_OF_A_SPLIT);
    return IDLE;
  }
  if (flags & (1 << UNSETTLED_FLAG)) return split(node, past);
  if (solutions === 0) writeSolution(firsts, node);
  solutions += twoToThe(past & DOUBLINGS_MASK);
  return IDLE;
}

/** Writes the root of the first loaded puzzle as the first waiting node. */
export function plantRoot(): void {
  store<i32>(slotAt(0), 0);
  writeRoot(slotAt(0) + NODE_HEADER, 0);
  ruleOutExcluded(slotAt(0) + NODE_HEADER, 0);
}

/** Begins on the `count` nodes that the host has put on the stack. */
export function beginTree(count: i32): void {
  waiting = count;
  solutions = 0;
  splits = conflicts = nodes = 0;
  fadeBlame();
  for (let lane = 0; lane < LANES; lane++) store<i32>(owners + 4 * lane, IDLE);
}

/** Gives each idle lane a waiting node. False if all the lanes stay idle. */
function fillLanes(): bool {
  let isBusy = false;
  for (let lane = 0; lane < LANES; lane++) {
    if (load<i32>(owners + 4 * lane) === IDLE) {
      if (waiting === 0) continue;
      const slot = slotAt(--waiting);
      store<i32>(owners + 4 * lane, load<i32>(slot));
      copyNode(lanes + lane * nodeBytes, slot + NODE_HEADER);
    }
    isBusy = true;
  }
  return isBusy;
}

/** Plays one round; false when no node is left, or the stack has no room for another round. */
export function treeRound(): bool {
  if (waiting + 2 * LANES > MOST_POOLED_NODES || !fillLanes()) return false;
  if (hasGraphs()) propagateWithGraphs();
  else propagate();
  for (let lane = 0; lane < LANES; lane++) {
    const past = load<i32>(owners + 4 * lane);
    if (past !== IDLE) store<i32>(owners + 4 * lane, takeUp(lanes + lane * nodeBytes, past));
  }
  return true;
}

/** Puts the nodes of the lanes back on the stack. */
export function endTree(): void {
  for (let lane = 0; lane < LANES; lane++) {
    const past = load<i32>(owners + 4 * lane);
    if (past !== IDLE) push(lanes + lane * nodeBytes, past);
  }
}
