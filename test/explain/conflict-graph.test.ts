import fc from 'fast-check';
import { expect, test } from 'vitest';
import { problemToFollow } from '../../src/encode/problem.js';
import { conflictGraph } from '../../src/explain/graph/conflict-graph.js';
import { formulaImplications } from '../../src/explain/graph/implication-graph.js';
import { FormulaWording } from '../../src/explain/words/formula-wording.js';
import { PuzzleWording } from '../../src/explain/words/puzzle-wording.js';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { finish } from '../../src/support/task.js';
import { EXTREME } from '../deduce/extreme.js';

const firstWords = ({ nodes }, places: number[]) => places.map((place) => nodes[place].label.split(/ @|\n/)[0]);
const opposite = (tag: string) =>
  /[=≠]/.test(tag)
    ? tag.replace(/[=≠]/, (sign) => (sign === '=' ? '≠' : '='))
    : tag.startsWith('¬')
      ? tag.slice(1)
      : `¬${tag}`;

/** The cut is checked against the clause that the driver learnt, which it did not compute. */
function expectCutToGiveLearntClause(graph) {
  const { nodes, edges, frame, title } = graph;
  const crossing = [...new Set(edges.filter(({ isCut }) => isCut).map(({ from }) => from))] as number[];
  const label = frame.label.replaceAll('\n', ' ');
  const [, learnt] = /Learnt: (.*?)(?: It takes| It leaves|$)/.exec(label);
  const takenIn = /It takes in (.*?) in place/.exec(label)?.[1].split(/, | and /) ?? [];
  const [asserted, ...others] = learnt.split(' ∨ ').map(opposite);
  const ofLastDepth = crossing.filter((place) => nodes[place].label.includes(`@${/at depth (\d+)/.exec(title)[1]},`));
  expect(firstWords(graph, ofLastDepth)).toEqual([asserted]);
  expect(others.filter((fact) => !firstWords(graph, crossing).includes(fact))).toEqual(takenIn);
  for (const { from, to, isCut } of edges)
    expect(isCut).toBe(frame.members.includes(to) && !frame.members.includes(from));
}

test('the cut of each conflict of a formula gives the learnt clause', () => {
  const clause = fc.uniqueArray(fc.tuple(fc.nat(11), fc.boolean()), {
    selector: ([letter]) => letter,
    minLength: 3,
    maxLength: 3,
  });
  let cuts = 0;
  const property = fc.property(
    fc.array(clause, { minLength: 55, maxLength: 55 }),
    fc.integer({ min: 1, max: 4 }),
    (clauses, number) => {
      const text = clauses
        .map((literals) => literals.map(([letter, sign]) => `${sign ? '' : '~'}x${letter}`).join('|'))
        .join('\n');
      let graph: object;
      try {
        graph = finish(conflictGraph(new FormulaWording(parseFormula(text)), number));
      } catch (error) {
        return error.message.startsWith(`there is no conflict ${number}`);
      }
      if (!graph.frame) return graph.title.includes('no assumption');
      cuts++;
      expectCutToGiveLearntClause(graph);
    },
  );
  fc.assert(property, { numRuns: 200 });
  expect(cuts).toBeGreaterThan(50);
});

test('so does that of a puzzle, where a placed digit may stand for what it rules out', () => {
  const wording = new PuzzleWording(finish(problemToFollow(EXTREME, 'extended')));
  const graphs = [1, 2, 3].map((number) => finish(conflictGraph(wording, number)));
  for (const graph of graphs) expectCutToGiveLearntClause(graph);
  expect(graphs.some(({ frame }) => frame.label.includes('It takes in'))).toBe(true);
});

test("a formula's implication graph has an edge from each premise", () => {
  const wording = new FormulaWording(parseFormula('a; b; a, b -> c; c -> d'));
  const edgesOf = (graph) => graph.edges.map(({ from, to }) => firstWords(graph, [from, to]).join(''));
  expect(edgesOf(finish(formulaImplications(wording)))).toEqual(['ac', 'bc', 'cd']);
  expect(edgesOf(finish(formulaImplications(wording, 'c')))).toEqual(['ac', 'bc']);
  expect(() => finish(formulaImplications(wording, 'z'))).toThrow('no such letter');
});
