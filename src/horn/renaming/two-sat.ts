// The graph of a set of two-literal clauses, and its strongly connected components (Aspvall, Plass and Tarjan, 1979).
import type { Lists } from '../../logic/lists.js';
import { type Literal, negate } from '../../logic/literal.js';
import { type Components, rootAt } from './components.js';

/** Passes each clause a ∨ b to `add`. It is called twice, to count and to fill, so no clause is stored. */
type Pairs = (add: (a: Literal, b: Literal) => void) => void;

const UNPLACED = -1;

/** A clause a ∨ b gives the edges ¬a → b and ¬b → a. */
function implicationGraph(variableCount: number, pairs: Pairs): Lists {
  const start = new Int32Array(2 * variableCount + 1);
  pairs((a, b) => {
    start[negate(a)]++;
    start[negate(b)]++;
  });
  for (let literal = 1; literal < start.length; literal++) start[literal] += start[literal - 1];
  const items = new Int32Array(start[start.length - 1]);
  pairs((a, b) => {
    items[--start[negate(a)]] = b;
    items[--start[negate(b)]] = a;
  });
  return { start, items };
}

/** Tarjan's depth-first search, with its recursion kept by hand in `path`. */
export function twoSatComponents(variableCount: number, pairs: Pairs): Components {
  const { start, items } = implicationGraph(variableCount, pairs);
  const size = 2 * variableCount;
  const componentOf = new Int32Array(size).fill(UNPLACED);
  /** The visited literals with no component yet. `lowest` is the lowest place there, from 1, that each can reach. */
  const open = new Int32Array(size + 1);
  const lowest = new Int32Array(size);
  const path = new Int32Array(size);
  const nextEdge = new Int32Array(size);
  let openCount = 0;
  let top = -1;
  let componentCount = 0;

  function enter(literal: Literal): void {
    open[++openCount] = literal;
    lowest[literal] = openCount;
    path[++top] = literal;
    nextEdge[top] = start[literal];
  }

  function leave(literal: Literal): void {
    top--;
    if (open[lowest[literal]] !== literal) return;
    while (openCount >= lowest[literal]) componentOf[open[openCount--]] = componentCount;
    componentCount++;
  }

  for (let turn = 0; turn < size; turn++) {
    if (lowest[rootAt(turn)] === 0) enter(rootAt(turn));
    while (top >= 0) {
      const from = path[top];
      if (nextEdge[top] === start[from + 1]) leave(from);
      // A tree edge is met again on the way back, when its end knows how low it reaches.
      else if (lowest[items[nextEdge[top]]] === 0) enter(items[nextEdge[top]]);
      else {
        const to = items[nextEdge[top]++];
        if (componentOf[to] === UNPLACED) lowest[from] = Math.min(lowest[from], lowest[to]);
      }
    }
  }
  return { componentOf, steps: items.length };
}
