import { laneFit } from '../encode/lane-table.js';
import type { Layout } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';

export type RuleSet = Pick<Puzzle, 'layout' | 'rules' | 'symbols'>;

const layoutKeys = new WeakMap<Layout, string>();

function layoutKey(layout: Layout): string {
  const key = layoutKeys.get(layout) ?? JSON.stringify(layout);
  layoutKeys.set(layout, key);
  return key;
}

/** By content, since a puzzle that has been sent to a worker thread is a copy. */
export const isSameRuleSet = (a: RuleSet, b: RuleSet): boolean =>
  a.symbols === b.symbols &&
  (a.layout === b.layout || layoutKey(a.layout) === layoutKey(b.layout)) &&
  (a.rules === b.rules || JSON.stringify(a.rules ?? []) === JSON.stringify(b.rules ?? []));

/** Remembers what `make` gave for the latest rule set. A file seldom changes it, and this cannot grow with it. */
export function perRuleSet<Value>(make: (ruleSet: RuleSet) => Value): (ruleSet: RuleSet) => Value {
  let latest: { ruleSet: RuleSet; value: Value } | undefined;
  return ({ layout, rules, symbols }) => {
    const ruleSet = { layout, rules, symbols };
    if (!latest || !isSameRuleSet(latest.ruleSet, ruleSet)) latest = { ruleSet, value: make(ruleSet) };
    return latest.value;
  };
}

export const laneFitOf = perRuleSet(laneFit);
