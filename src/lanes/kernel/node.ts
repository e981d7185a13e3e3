// A node of the search: a bit for each variable, set while the variable is possible. Nodes are passed by address.
import { choiceCount, excluded, givens, membersOfGiven, variableCount, width } from './map';
import { packNine, unpackNine } from './nine';

/** The `width` bits from `position` on. */
export function bitsAt(node: i32, position: i32): i32 {
  return (load<i32>(node + (position >> 3)) >> (position & 7)) & ((1 << width) - 1);
}

/** How many of the `length` bits from `position` on are set. */
export function countBits(node: i32, position: i32, length: i32): i32 {
  let count: u64 = 0;
  for (let done = 0; done < length; done += 56) {
    const bits = load<u64>(node + ((position + done) >> 3)) >> ((position + done) & 7);
    count += popcnt(bits << (64 - min(56, length - done)));
  }
  return <i32>count;
}

/** Rules out the members of `choice` that are set in `members`, all of which must be possible. */
export function ruleOut(node: i32, choice: i32, members: i32): void {
  const position = choice * width;
  const address = node + (position >> 3);
  store<i32>(address, load<i32>(address) ^ (members << (position & 7)));
}

export function copyNode(target: i32, source: i32): void {
  const bytes = (variableCount + 7) >> 3;
  for (let offset = 0; offset < bytes; offset += 32) {
    v128.store(target + offset, v128.load(source + offset));
    if (offset + 16 < bytes) v128.store(target + offset, v128.load(source + offset, 16), 16);
  }
}

/** Writes the node at the root of a puzzle's search. */
export function writeRoot(node: i32, puzzle: i32): void {
  if (width === 9) packNine(node, givens + puzzle * choiceCount);
  else pack(node, puzzle);
}

function pack(node: i32, puzzle: i32): void {
  const step = width;
  const members = membersOfGiven;
  const end = givens + (puzzle + 1) * choiceCount;
  // Three choices at a time gather in `pending`, which is written out whole and then loses its complete bytes. What
  // it writes past the last choice lands among the flags, which are not read before they are set.
  let pending: u64 = 0;
  let pendingCount = 0;
  for (let given = end - choiceCount; given < end; given += 3) {
    const first = <u64>load<u16>(members + 2 * <i32>load<u8>(given));
    const second = <u64>load<u16>(members + 2 * <i32>load<u8>(given, 1));
    const third = <u64>load<u16>(members + 2 * <i32>load<u8>(given, 2));
    pending |= (first | ((second | (third << step)) << step)) << pendingCount;
    pendingCount += 3 * step;
    store<u64>(node, pending);
    node += pendingCount >> 3;
    pending >>= pendingCount & ~7;
    pendingCount &= 7;
  }
}

/** Rules out of a root node what the puzzle excludes in advance. */
export function ruleOutExcluded(node: i32, puzzle: i32): void {
  for (let choice = 0; choice < choiceCount; choice++) {
    const members = <i32>load<u16>(excluded + 2 * (puzzle * choiceCount + choice));
    ruleOut(node, choice, members & bitsAt(node, choice * width));
  }
}

/** Writes a byte for each choice of a solved node: its one member, counted from 1. */
export function writeSolution(target: i32, node: i32): void {
  if (width === 9) unpackNine(target, node);
  else unpack(target, node);
}

function unpack(target: i32, node: i32): void {
  const step = width;
  const count = choiceCount;
  // Three choices at a time; the last three may overlap those before them.
  for (let next = 0; next < count; next += 3) {
    const choice = next + 3 > count ? count - 3 : next;
    const bits = load<u64>(node + ((choice * step) >> 3)) >> ((choice * step) & 7);
    store<u8>(target + choice, ctz(bits) + 1);
    store<u8>(target + choice, ctz(bits >> step) + 1, 1);
    store<u8>(target + choice, ctz(bits >> (2 * step)) + 1, 2);
  }
}
