// Puzzles of one kind differ only in their givens and pencil marks, so they can share a batch and a lane table.
import { laneTable } from '../encode/lane-table.js';
import type { Block, PuzzleReading } from '../formats/reading.js';
import type { Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';

export type RuleSet = Pick<Puzzle, 'layout' | 'rules' | 'symbols'>;

const layoutKeys = new WeakMap<Layout, string>();

export const ruleSetOf = (reading: PuzzleReading | Block): RuleSet =>
  reading.kind === 'block' ? reading : reading.puzzle;

function layoutKey(layout: Layout): string {
  const key = layoutKeys.get(layout) ?? JSON.stringify(layout);
  layoutKeys.set(layout, key);
  return key;
}

/** By content, since a puzzle that has been sent to a worker thread is a copy. */
export const isSameRuleSet = (a: RuleSet, b: RuleSet): boolean =>
  a.symbols === b.symbols &&
  (a.layout === b.layout || layoutKey(a.layout) === layoutKey(b.layout)) &&
  JSON.stringify(a.rules ?? []) === JSON.stringify(b.rules ?? []);

/** Remembers what `make` gave for the latest kind. A file seldom changes kind, and this cannot grow with it. */
export function perRuleSet<Value>(make: (kind: RuleSet) => Value): (kind: RuleSet) => Value {
  let latest: { kind: RuleSet; value: Value } | undefined;
  return ({ layout, rules, symbols }) => {
    const kind = { layout, rules, symbols };
    if (!latest || !isSameRuleSet(latest.kind, kind)) latest = { kind, value: make(kind) };
    return latest.value;
  };
}

export const laneTableFor = perRuleSet(laneTable);
