// Unrolls an automaton over its cells into a layered graph whose paths are the digits that it accepts.
import type { Shapes } from '../../puzzle/constraint.js';
import { type DigitSet, lowest, only, withoutLowest } from '../../puzzle/digit-set.js';
import type { Task } from '../../support/task.js';
import type { Scope } from './scope.js';

/** The states that can be reached before a cell is read, and the moves that read it. */
export interface Reached {
  readonly states: readonly number[];
  /** For each state, its moves as two numbers each: the index of a state in the next layer, and a set of digits. */
  readonly moves: readonly (readonly number[])[];
}

/** A layer without its dead ends, in which states with the same future are one node. */
export interface Layer {
  readonly states: readonly number[];
  /** For each state, its node or `DEAD`. */
  readonly nodeOf: readonly number[];
  /** For each node, its edges as two numbers each: a node of the next layer, and a set of digits. */
  readonly edges: readonly (readonly number[])[];
}

export const DEAD = -1;

const MOST_STATES_UNPAUSED = 1000;

function addMove(moves: number[], target: number, digits: DigitSet): void {
  let at = 0;
  while (at < moves.length && moves[at] !== target) at += 2;
  if (at === moves.length) moves.push(target, digits);
  else moves[at + 1] |= digits;
}

/** Numbers keys in the order in which they first come. */
class Numbering<Key> {
  readonly keys: Key[] = [];
  private readonly numbers = new Map<Key, number>();

  of(key: Key): number {
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    this.numbers.set(key, this.keys.length);
    return this.keys.push(key) - 1;
  }
}

/** Follows every open digit from the start. The last layer, after all cells, has no moves. A layer of over `mostStates` stops it short. */
export function* reach(
  scope: Scope,
  { cells, start, next }: Omit<Shapes['automaton'], 'accepts'>,
  mostStates: number = Number.POSITIVE_INFINITY,
): Task<Reached[]> {
  const layers: Reached[] = [];
  let states = [start];
  for (let index = 0; index < cells.length; index++) {
    const following = new Numbering<number>();
    const moves: number[][] = [];
    for (const state of states) {
      const found: number[] = [];
      for (let rest = scope.open[cells[index]]; rest !== 0; rest = withoutLowest(rest)) {
        const digit = lowest(rest);
        const after = next(state, digit, index);
        if (typeof after === 'number') addMove(found, following.of(after), only(digit));
        else if (after) for (const guess of after) addMove(found, following.of(guess), only(digit));
      }
      scope.spend(scope.layout.valueCount + found.length);
      moves.push(found);
      if (scope.context.isPauseDue()) yield;
    }
    layers.push({ states, moves });
    states = following.keys;
    if (states.length > mostStates) return layers;
  }
  return [...layers, { states, moves: [] }];
}

/** Works back from the last layer, whose states `endOf` sorts into `endCount` nodes, dropping and merging states. */
export function* reduce(
  reached: readonly Reached[],
  endCount: number,
  endOf: (state: number) => number,
): Task<Layer[]> {
  const { states } = reached[reached.length - 1];
  const layers: Layer[] = [{ states, nodeOf: states.map(endOf), edges: Array.from({ length: endCount }, () => []) }];
  for (let index = reached.length - 2; index >= 0; index--) {
    const next = layers[layers.length - 1].nodeOf;
    const futures = new Numbering<string>();
    const edges: number[][] = [];
    const nodeOf = reached[index].moves.map((moves) => {
      const live: number[] = [];
      for (let at = 0; at < moves.length; at += 2)
        if (next[moves[at]] !== DEAD) addMove(live, next[moves[at]], moves[at + 1]);
      if (live.length === 0) return DEAD;
      const node = futures.of(live.join());
      edges[node] = live;
      return node;
    });
    layers.push({ states: reached[index].states, nodeOf, edges });
    if (nodeOf.length > MOST_STATES_UNPAUSED) yield;
  }
  return layers.reverse();
}
