// A node of the search: a bit for each variable, set while the variable is possible. Nodes are passed by address.
import { choiceCount, excluded, givens, variableCount, width } from './map';

/** The `width` bits from `position` on. */
export function bitsAt(node: i32, position: i32): i32 {
  return (load<i32>(node + (position >> 3)) >> (position & 7)) & ((1 << width) - 1);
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
export function writeRoot(node: i32, puzzle: i32, hasExcluded: bool): void {
  const everyMember = (1 << width) - 1;
  const end = (puzzle + 1) * choiceCount;
  // Bits gather in `pending`, which is written out whole each time and then loses its complete bytes.
  let pending = 0;
  let pendingCount = 0;
  for (let index = puzzle * choiceCount; index < end; index++) {
    const given = <i32>load<u8>(givens + index);
    let members = select(1 << (given - 1), everyMember, given !== 0);
    if (hasExcluded) members &= ~(<i32>load<u16>(excluded + 2 * index));
    pending |= members << pendingCount;
    pendingCount += width;
    store<i32>(node, pending);
    node += pendingCount >> 3;
    pending >>= pendingCount & ~7;
    pendingCount &= 7;
  }
}

/** Writes a byte for each choice of a solved node: its one member, counted from 1. */
export function writeSolution(target: i32, node: i32): void {
  const end = target + choiceCount;
  for (let position = 0; target < end; position += width) {
    store<u8>(target++, ctz(load<i32>(node + (position >> 3)) >> (position & 7)) + 1);
  }
}
