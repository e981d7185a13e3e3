// Each puzzle's counts, and its stack of waiting nodes. The stacks are linked lists in one shared pool,
// with each link in its node's header.
import { NODE_HEADER, RECORD_FIELDS, STACK_SIZE, STACK_TOP } from './constants';
import { nodeBytes, pool, records } from './map';
import { copyNode } from './node';

let freeList = 0;
let poolUsed = 0;

export function recordOf(puzzle: i32): i32 {
  return records + 4 * RECORD_FIELDS * puzzle;
}

export function get(record: i32, field: i32): i32 {
  return load<i32>(record + 4 * field);
}

export function set(record: i32, field: i32, value: i32): void {
  store<i32>(record + 4 * field, value);
}

export function add(record: i32, field: i32, amount: i32): void {
  set(record, field, get(record, field) + amount);
}

export function emptyPool(): void {
  freeList = poolUsed = 0;
}

/** Pushes a copy of `node`, and returns the copy. */
export function push(record: i32, node: i32): i32 {
  let slot = freeList;
  if (slot !== 0) freeList = load<i32>(slot);
  else slot = pool + (NODE_HEADER + nodeBytes) * poolUsed++;
  store<i32>(slot, get(record, STACK_TOP));
  set(record, STACK_TOP, slot);
  add(record, STACK_SIZE, 1);
  copyNode(slot + NODE_HEADER, node);
  return slot + NODE_HEADER;
}

/** Pops a node, which stays readable until the next push. */
export function pop(record: i32): i32 {
  const slot = get(record, STACK_TOP);
  set(record, STACK_TOP, load<i32>(slot));
  add(record, STACK_SIZE, -1);
  store<i32>(slot, freeList);
  freeList = slot;
  return slot + NODE_HEADER;
}
