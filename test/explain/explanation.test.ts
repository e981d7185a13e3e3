import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wholeProblem } from '../../src/encode/problem.js';
import { implicationGraph } from '../../src/explain/graph/implication-graph.js';
import { PuzzleWording } from '../../src/explain/words/puzzle-wording.js';
import { entryText } from '../../src/explain/write-entries.js';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { HORN_METHOD_NAMES } from '../../src/horn/methods.js';
import { read } from '../../src/index.js';
import { finish } from '../../src/support/task.js';
import { anyFormula, clauseSetOf, everyModel } from '../support/formulas.js';
import { anyGivens, backtrack, digitsOf, FOUR, isSolution, LECTURE, NINE, puzzleOf } from '../support/grids.js';
import { checkSteps, entriesOf, explain, isClassicRule, pairsWhere, recordsOf } from './checker.js';

const lecture = { puzzle: puzzleOf(digitsOf(LECTURE)) };
const SIX = { rows: 2, columns: 3 };
const pairsOf = pairsWhere(6, (pair) => isClassicRule(pair, SIX));
const anySetting = fc.record({
  algorithm: fc.constantFrom('split', 'learning'),
  encoding: fc.constantFrom('extended', 'minimal'),
});

describe('each step follows from its clause and the steps before it', () => {
  it.each([false, true])('on puzzles, with all = %s', (all) => {
    const property = fc.property(anyGivens(SIX, 0.15), anySetting, (givens, setting) => {
      const records = recordsOf({ puzzle: puzzleOf(givens, SIX) }, { all }, setting);
      const solutions = backtrack(givens, SIX, 20);
      const holdsIn = (grid, number) =>
        (grid[Math.floor((Math.abs(number) - 1) / 6)] === ((Math.abs(number) - 1) % 6) + 1) === number > 0;
      // The short form leaves out the conflicts behind a learnt clause, so there the solutions must vouch for it.
      const isVouchedFor = (clause) => solutions.every((grid) => clause.some((number) => holdsIn(grid, number)));
      const isLearnt = (clause, name) => !all && name.startsWith('learnt') && isVouchedFor(clause);
      const known = checkSteps(
        records,
        (clause, name) => isClassicRule(clause, SIX) || isLearnt(clause, name),
        pairsOf,
      );
      const grid = givens.map((_, cell) => [1, 2, 3, 4, 5, 6].find((digit) => known.has(6 * cell + digit)) ?? 0);
      expect(isSolution(grid, givens, SIX)).toBe(solutions.length > 0);
    });
    fc.assert(property, { numRuns: 25 });
  });

  it('on formulas, by every method that derives', () => {
    const property = fc.property(anyFormula({ maxClauses: 24 }), (plain) => {
      const formula = { set: clauseSetOf(plain), dropped: [], warnings: [] };
      const isHorn = plain.clauses.every((clause) => new Set(clause.filter((number) => number > 0)).size < 2);
      const isRule = (clause) => plain.clauses.some((rule) => rule.every((number) => clause.includes(number)));
      for (const algorithm of ['split', 'learning', 'textbook', ...(isHorn ? HORN_METHOD_NAMES : [])]) {
        const records = recordsOf({ formula }, { all: true }, { algorithm });
        if (algorithm !== 'textbook') checkSteps(records, isRule);
        expect(records.at(-1).status).toBe(everyModel(plain).length > 0 ? 'solved' : 'unsolvable');
      }
    });
    fc.assert(property, { numRuns: 80 });
  });

  it('through the move from split to learning, with its learnt clauses and backjumps', () => {
    const holes = [0, 1, 2, 3, 4, 5, 6];
    const at = (pigeon: number, hole: number) => 7 * pigeon + hole + 1;
    const clauses = [...holes, 7].flatMap((pigeon) => [
      holes.map((hole) => at(pigeon, hole)),
      ...holes.flatMap((hole) => holes.slice(0, pigeon).map((other) => [-at(pigeon, hole), -at(other, hole)])),
    ]);
    const formula = { set: clauseSetOf({ variables: 56, clauses }), dropped: [], warnings: [] };
    const records = [];
    for (const entry of explain({ formula }, { all: true })) {
      records.push(...(entry?.records ?? []));
      if (entry?.text.startsWith('Learn clause L20 ')) break;
    }
    const handover = records.findIndex(({ sentence }) => sentence.includes('start again'));
    expect(records[handover].depth).toBe(0);
    checkSteps(records.slice(handover), (clause) => clauses.some((rule) => rule.every((n) => clause.includes(n))));
    expect(records.filter(({ kind }) => kind === 'backjump').length).toBeGreaterThanOrEqual(19);
  });

  it('and the checker rejects a missing step or a false clause', () => {
    const records = recordsOf(lecture);
    const isRule = (clause) => isClassicRule(clause, NINE);
    checkSteps(records, isRule);
    expect(() => checkSteps(records.toSpliced(1, 1), isRule)).toThrow();
    expect(() => checkSteps(records.with(1, { ...records[1], clause: [records[1].literal] }), isRule)).toThrow();
  });
});

it('gives an unsolvable puzzle a minimal set of givens that cannot hold together', () => {
  const unsolvable = anyGivens(FOUR).filter((givens) => backtrack(givens, FOUR, 1).length === 0);
  const property = fc.property(unsolvable, (givens) => {
    const { grid } = recordsOf({ puzzle: puzzleOf(givens, FOUR) }).at(-1);
    const kept = grid.flat();
    expect(backtrack(kept, FOUR, 1)).toEqual([]);
    for (const [cell, digit] of kept.entries()) {
      if (digit === 0) continue;
      expect(digit).toBe(givens[cell]);
      expect(backtrack(kept.with(cell, 0), FOUR, 1)).toHaveLength(1);
    }
  });
  fc.assert(property, { numRuns: 30 });
});

describe('questions', () => {
  it("traces a cell's reasons to the givens, opening each fact once", () => {
    const rows = recordsOf(lecture, { cell: 'r1c1' });
    expect(rows[0].sentence).toMatch(/^r1c1 is 6: /);
    const leaves = rows.filter((row, index) => !(rows[index + 1]?.depth > row.depth));
    expect(leaves.filter(({ kind, isRepeat }) => kind !== 'given' && !isRepeat)).toEqual([]);
    const opened = rows.filter(({ kind, isRepeat }) => kind === 'derived' && !isRepeat).map(({ literal }) => literal);
    expect(new Set(opened).size).toBe(opened.length);
  });

  it('says why not a digit', () => {
    expect(recordsOf(lecture, { cell: 'r1c1=1' })[0].sentence).toBe('r1c1 is not 1: row 1 has its 1 at r1c8.');
  });

  it.each([
    ['a1', 'name a cell as r7c5'],
    ['r10c1', 'from 1 to 9'],
    ['r1c1=0', 'the digits go from 1 to 9'],
  ])('refuses --cell %s', (cell, message) => {
    expect(() => recordsOf(lecture, { cell })).toThrow(message);
  });

  it('does not explain the block of a Kakuro as a given digit', async () => {
    const [puzzle] = await read('kakuro\n- 7, 4,\n,3 0 0\n,8 0 0');
    expect(() => recordsOf({ puzzle }, { cell: 'r1c1' })).toThrow('takes no value');
  });

  it('gives one hint, and does not guess where solutions differ', () => {
    expect(entriesOf(lecture, { next: true })[0].text).toBe(
      'Naked single. Look at r7c5: every digit but 7 is ruled out there. So r7c5 is 7.',
    );
    const empty = { puzzle: puzzleOf(new Array(16).fill(0), FOUR) };
    expect(recordsOf(empty, { next: true }).map(({ kind }) => kind)).toEqual(['multiple']);
  });

  it("draws a cell's reasons from the givens to the cell", () => {
    const { nodes, edges } = finish(implicationGraph(new PuzzleWording(finish(wholeProblem(lecture.puzzle))), 'r7c5'));
    const sources = nodes.filter((_, index) => !edges.some(({ to }) => to === index));
    expect(sources.map(({ label }) => label.split('\n')[1])).toEqual(new Array(8).fill('a given'));
    expect(nodes.at(-1).label).toMatch(/^r7c5=7/);
    expect(edges.filter(({ to }) => to === nodes.length - 1)).toHaveLength(8);
  });
});

it('keeps names from acting as Markdown', () => {
  const [, step] = entriesOf({ formula: parseFormula('_a_') });
  expect(entryText(step, 'markdown')).toBe('1. \\_a\\_ is true: C1 states it outright.\n   - C1: ⊤ → \\_a\\_\n');
});
