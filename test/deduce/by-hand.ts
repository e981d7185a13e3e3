// The rating's reasoning as a player would do it, on sets of candidates. It knows nothing of clauses or queues.
import type { Puzzle } from '../../src/puzzle/puzzle.js';

interface State {
  readonly placed: Set<number>;
  readonly struck: Set<number>;
}

const copy = ({ placed, struck }: State) => ({ placed: new Set(placed), struck: new Set(struck) });
const knowledge = ({ placed, struck }: State) => placed.size + struck.size;

export function needByHand({ layout: { valueCount: size, houses }, givens, excluded = [] }: Puzzle) {
  const digits = [...Array(size).keys()];
  const inCells = [...givens.keys()].map((cell) => digits.map((digit) => cell * size + digit));
  const inHouses = houses.flatMap(({ cells }) => digits.map((digit) => cells.map((cell) => cell * size + digit)));
  const all = [...inCells, ...inHouses];
  const rivals: number[][] = inCells.flat().map(() => []);
  for (const set of all) for (const one of set) rivals[one].push(...set.filter((other) => other !== one));

  /** One round: everything that follows at once from `state`. Undefined at a contradiction. */
  function round(state: State, needOne = all) {
    const next = copy(state);
    for (const placed of state.placed) for (const rival of rivals[placed]) next.struck.add(rival);
    for (const set of needOne) {
      const left = set.filter((candidate) => !state.struck.has(candidate));
      if (left.length === 0) return undefined;
      if (left.length === 1) next.placed.add(left[0]);
    }
    return [...next.placed].some((candidate) => next.struck.has(candidate)) ? undefined : next;
  }

  function locked(state: State) {
    const next = round(state) as State;
    for (const set of inHouses) {
      const left = set.filter((candidate) => !state.struck.has(candidate));
      for (const other of inHouses.filter((other) => left.every((candidate) => other.includes(candidate)))) {
        for (const candidate of other) if (!set.includes(candidate)) next.struck.add(candidate);
      }
    }
    return next;
  }

  function stall(from: State, step: (state: State) => State | undefined) {
    for (let state = from, rounds = 1; ; rounds++) {
      const next = step(state);
      if (!next || knowledge(next) === knowledge(state)) return { state, rounds, isRefuted: !next };
      state = next;
    }
  }

  function roundsToRefute(state: State, candidate: number) {
    const { isRefuted, rounds } = stall({ ...state, placed: new Set([...state.placed, candidate]) }, round);
    return isRefuted ? rounds : Number.POSITIVE_INFINITY;
  }

  const openIn = (state: State) => givens.length - state.placed.size;
  const start = {
    placed: new Set([...givens.keys()].filter((cell) => givens[cell]).map((cell) => cell * size + givens[cell] - 1)),
    struck: new Set(excluded.map(({ cell, value: digit }) => cell * size + digit - 1)),
  };
  const naked = stall(start, (state) => round(state, inCells)).state;
  if (openIn(naked) === 0) return { level: 'easy', openCells: openIn(start) };
  const hidden = stall(start, round);
  if (openIn(hidden.state) === 0) return { level: 'medium', rounds: hidden.rounds, openCells: openIn(naked) };
  let { state } = stall(hidden.state, locked);
  if (openIn(state) === 0) return { level: 'hard', openCells: openIn(hidden.state) };
  // Always take the shortest refutations there are, and remember the hardest step.
  let hardest = { rounds: 0, openCells: 0 };
  while (openIn(state) > 0) {
    const open = inCells.flat().filter((candidate) => !state.placed.has(candidate) && !state.struck.has(candidate));
    const lengths = open.map((candidate) => roundsToRefute(state, candidate));
    const rounds = Math.min(...lengths);
    if (!Number.isFinite(rounds)) return { level: 'extreme', openCells: openIn(state) };
    if (rounds > hardest.rounds) hardest = { rounds, openCells: openIn(state) };
    const refuted = open.filter((_, index) => lengths[index] <= hardest.rounds);
    state = stall({ ...state, struck: new Set([...state.struck, ...refuted]) }, round).state;
  }
  return { level: hardest.rounds <= 4 ? 'expert' : 'fiendish', ...hardest };
}
