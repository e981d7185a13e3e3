import { expect, test } from 'vitest';
import { wholeProblem } from '../../src/encode/problem.js';
import { blockText } from '../../src/explain/document/write-blocks.js';
import { classificationLines } from '../../src/explain/formula/classification-text.js';
import { classify } from '../../src/explain/formula/classify.js';
import { startTrace } from '../../src/explain/formula/trace.js';
import { pebblingGraph } from '../../src/explain/graph/pebbling-graph.js';
import { formulaSplits, puzzleSplits } from '../../src/explain/graph/split-tree.js';
import { graphText } from '../../src/explain/graph/write-graph.js';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { read } from '../../src/index.js';
import { decideByPlan } from '../../src/solve/decide.js';
import { planFor } from '../../src/solve/plan.js';
import { finish } from '../../src/support/task.js';
import { example, formulaOf, pigeons, reversedChain } from '../support/formula-text.js';

function trace(formula, algorithm) {
  const lines: string[] = [];
  const plan = planFor(formula, algorithm);
  finish(
    decideByPlan(plan, {
      listener: startTrace(plan, (block) =>
        lines.push(
          ...blockText(block, 'text')
            .trim()
            .split('\n')
            .map((line) => line.trim().replace(/ +/g, ' ')),
        ),
      ),
    }),
  );
  return lines;
}

const edgesOf = ({ nodes, edges }) => {
  const name = (index: number) => nodes[index].label.split('\n')[0];
  return edges.map(({ from, to, label }) => `${name(from)} ${label} ${name(to)}`);
};

test("marking gives the slides' tables of passes", () => {
  expect(trace(example('example-1'), 'marking').slice(-2)).toEqual([
    '1 true true P1, P2, P4, P3',
    '2 false false P1, P2, P4, P3',
  ]);
  expect(trace(example('example-2'), 'marking').slice(-3)).toEqual([
    '1 true true P1, P2',
    '2 true true P1, P2, P4',
    '3 false true P1, P2, P4',
  ]);
});

test("linear gives the slides' clauselist, numargs, poslitlist and rounds", () => {
  const lines = trace(example('example-1'), 'linear');
  const below = (heading: string, count: number) => lines.slice(lines.indexOf(heading) + 1).slice(0, count);
  expect(below('letter clauselist', 4)).toEqual(['P1 C3, C7', 'P2 C4, C6, C7', 'P3 C5', 'P4 C5, C7']);
  const rows = below('clause numargs poslitlist', 7).map((line) => line.split(' '));
  expect(rows.map((row) => row[1]).join(' ')).toBe('0 0 1 1 2 1 3');
  expect(rows.map((row) => row[2]).join(' ')).toBe('P1 P2 P2 P1 – P4 P3');
  expect(lines.filter((line) => line.startsWith('round'))).toEqual([
    'round 1: queue = [P1, P2]',
    'round 2: queue = [P4]',
    'round 3: queue = [P3]',
  ]);
});

test('the other traces speak in their own terms', () => {
  expect(trace(example('example-1'), 'depth-first')).toContain('propagate(C3): mark P2');
  expect(trace(example('cycle'), 'call-by-need')).toContain('C4, taken up again, makes b true');
  expect(trace(parseFormula('p -> a, b; p; ~a'), 'textbook')).toContain('N = { ⊤ → p, a → ⊥, ⊤ → b, ⊤ → p, a → ⊥ }');
  expect(trace(example('non-horn'), 'split')).toContain('conflict in C3');
  expect(trace(example('non-horn'), 'learning')).toContain('learn L1: ¬a');
  expect(trace(example('renamable'), 'auto')[0]).toBe('Horn after renaming: tea′ = ¬tea');
});

test('a trace whose tables would not fit is refused', () => {
  expect(() => trace(formulaOf({ variables: 300_000, clauses: [] }), 'linear')).toThrow('limit');
});

test('analyze gives the refutation, the renaming or the obstacle', () => {
  expect(classify(example('example-1'), 'linear').refutation).toEqual({ length: 4, clauses: [1, 2, 5, 6, 7] });
  expect(classify(example('renamable'), 'lewis').class).toBe('renamable-horn');
  expect([...classificationLines(classify(example('non-horn'), 'linear'))]).toContain(
    '  C3 has its head, so a must be kept',
  );
});

test('the pebbling graph has T, F and an edge for each premise', () => {
  const formula = parseFormula('a | ~a; a; a, b -> c; a -> false');
  expect(edgesOf(pebblingGraph(formula))).toEqual(['T 2 a', 'a 3 c', 'b 3 c', 'a 4 F']);
  expect(edgesOf(pebblingGraph(formula, { isReversed: true, isRefutationOnly: true }))).toEqual(['a 2 T', 'F 4 a']);
});

test('the tree of splits has a node for each branch', async () => {
  const { nodes, edges } = formulaSplits(example('non-horn'));
  expect(edges.map(({ from, to, label }) => `${from} ${label} ${to}`)).toEqual(['0 a 1', '0 ¬a 2', '2 b 3']);
  expect(nodes.map(({ tone }) => tone)).toEqual([undefined, 'conflict', undefined, 'true']);
  const [empty] = await read('.'.repeat(16));
  expect(puzzleSplits(finish(wholeProblem(empty))).edges[0].label).toBe('r1c1 = 1');
});

test('a graph too large to read is refused with advice', () => {
  expect(() => pebblingGraph(formulaOf(reversedChain(1000)))).toThrow(/too large.*analyze/);
  expect(() => formulaSplits(formulaOf(pigeons(12)))).toThrow(/too large.*watch/);
});

test('names stay text in every format', async () => {
  const label = '"]; <b>&amp; \\N `x`';
  const graph = { title: label, direction: 'down', nodes: [{ label }], edges: [{ from: 0, to: 0, label }] };
  const texts = (await graphText(graph, 'svg')).match(/(?<=<text[^>]*>)[^<]*/g);
  expect(texts).toEqual(new Array(3).fill('&quot;]; &lt;b&gt;&amp;amp; \\N `x`'));
  const [, quoted] = /n0\(\["(.*)"\]\)/.exec(await graphText(graph, 'mermaid'));
  expect(quoted).not.toMatch(/["<&`\]]/);
  expect(quoted.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(label);
});
