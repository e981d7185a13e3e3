// Unit propagation on the clauses of layered graphs (encode/rules/paths.ts), in 128 lanes at once. A pass forwards finds
// the nodes that can be reached, and a pass backwards keeps the variables that have an edge on a whole path.
// ../pack-graphs.ts describes how a graph lies in memory.
import { addBlame } from './choose';
import { CONFLICT_FLAG } from './constants';
import { graphs, reached, reaching, variableCount, width } from './map';

const WORD = 4;
const VECTOR = 16;

/** The address just past a list, which is its length in bytes and then its items. */
function after(list: i32): i32 {
  return list + WORD + load<i32>(list);
}

function passForwards(steps: i32): void {
  for (let step = steps + WORD, end = after(steps); step < end; ) {
    const possible = v128.load(load<i32>(step));
    const edgesEnd = after(step + WORD);
    for (let edge = step + 2 * WORD; edge < edgesEnd; edge += WORD) {
      const to = reached + <i32>load<u16>(edge, 2);
      v128.store(to, v128.or(v128.load(to), v128.and(v128.load(reached + <i32>load<u16>(edge)), possible)));
    }
    step = edgesEnd + WORD;
  }
}

function passBackwards(steps: i32): void {
  for (let step = after(steps); step > steps + WORD; ) {
    const edgesEnd = step - WORD;
    step = edgesEnd - load<i32>(edgesEnd) - 2 * WORD;
    const variable = load<i32>(step);
    const possible = v128.load(variable);
    let onPath = i32x4.splat(0);
    for (let edge = step + 2 * WORD; edge < edgesEnd; edge += WORD) {
      const from = <i32>load<u16>(edge);
      const leadsOn = v128.and(v128.load(reaching + <i32>load<u16>(edge, 2)), possible);
      onPath = v128.or(onPath, v128.and(leadsOn, v128.load(reached + from)));
      v128.store(reaching + from, v128.or(v128.load(reaching + from), leadsOn));
    }
    v128.store(variable, onPath);
  }
}

/** The lanes in which a path gets to an end that has none of `members`. The ends are the nodes from `firstEnd` on. */
function endsWithout(members: i32, ends: i32, firstEnd: i32): v128 {
  let lanes = i32x4.splat(0);
  for (let at = ends + WORD, node = reached + firstEnd, end = after(ends); at < end; at += WORD, node += VECTOR)
    lanes = v128.or(lanes, v128.and(v128.load(node), i32x4.splat(-(<i32>((load<i32>(at) & members) === 0)))));
  return lanes;
}

/** Outside the lanes `avoidable`, every path uses `member`. It is then lost to the rivals of all the places left for it. */
function ruleOutRivals(member: i32, avoidable: v128, crossings: i32): void {
  for (let elsewhere = crossings + WORD, end = after(crossings); elsewhere < end; ) {
    const rivals = after(elsewhere);
    let kept = avoidable;
    for (let at = elsewhere + WORD; at < rivals; at += WORD)
      kept = v128.or(kept, v128.load(load<i32>(at) + VECTOR * member));
    elsewhere = after(rivals);
    for (let at = rivals + WORD; at < elsewhere; at += WORD) {
      const variable = load<i32>(at) + VECTOR * member;
      v128.store(variable, v128.and(v128.load(variable), kept));
    }
  }
}

/** Flags the lanes that are not `alive`, and blames the listed choices for those that had no conflict before. */
function reportConflicts(alive: v128, choices: i32): void {
  const flag = VECTOR * (variableCount + CONFLICT_FLAG);
  const fresh = v128.not(v128.or(alive, v128.load(flag)));
  if (!v128.any_true(fresh)) return;
  v128.store(flag, v128.or(v128.load(flag), fresh));
  const count = <i32>(popcnt(i64x2.extract_lane(fresh, 0)) + popcnt(i64x2.extract_lane(fresh, 1)));
  for (let at = choices + WORD, end = after(choices); at < end; at += WORD) addBlame(load<i32>(at), count);
}

/** Returns the address of the next graph. */
function sweepGraph(graph: i32): i32 {
  const firstEnd = load<i32>(graph);
  const steps = graph + WORD;
  const ends = after(steps);
  const crossings = after(ends);
  const blamed = after(crossings);
  for (let node = 0, end = firstEnd + (VECTOR / WORD) * load<i32>(ends); node < end; node += VECTOR) {
    v128.store(reached + node, i32x4.splat(-(<i32>(node === 0))));
    v128.store(reaching + node, i32x4.splat(-(<i32>(node >= firstEnd))));
  }
  passForwards(steps);
  passBackwards(steps);
  const alive = v128.load(reaching);
  reportConflicts(alive, blamed);
  for (let member = 0; member < width && load<i32>(crossings) > 0; member++) {
    const avoidable = endsWithout(1 << member, ends, firstEnd);
    if (v128.any_true(v128.andnot(alive, avoidable))) ruleOutRivals(member, avoidable, crossings);
  }
  return after(blamed);
}

export function hasGraphs(): bool {
  return load<i32>(graphs) > 0;
}

export function sweepGraphs(): void {
  for (let graph = graphs + WORD, end = after(graphs); graph < end; ) graph = sweepGraph(graph);
}
