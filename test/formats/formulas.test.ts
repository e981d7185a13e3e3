import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wholeProblem } from '../../src/encode/problem.js';
import { clauseLines } from '../../src/encode/write-clauses.js';
import { readDimacs } from '../../src/formats/formula/dimacs.js';
import { isPlainlyPuzzle, looksLikeFormula, readFormula } from '../../src/formats/formula/read-formula.js';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { formulaLines } from '../../src/formats/formula/write.js';
import { modelLines } from '../../src/formats/formula/write-model.js';
import { read } from '../../src/index.js';
import { clauseNumber, disjunctionText, implicationText } from '../../src/logic/formula.js';
import { InputError } from '../../src/support/input-error.js';
import { finish } from '../../src/support/task.js';
import { dimacsOf, formulaOf, plainClauses } from '../support/formula-text.js';
import { anyFormula, clauseSetOf, literalOf } from '../support/formulas.js';

const fromText = (text: string) => readFormula([Buffer.from(text)]);

const spelled = (formula) =>
  plainClauses(formula.set)
    .map((clause) => disjunctionText(formula, clause.map(literalOf)))
    .join('; ');

test.each([
  ['a & (~a | !b) ∧ (¬b ∨ -c)', 'a; ¬a ∨ ¬b; ¬b ∨ ¬c'],
  ['p1^p2 ^ q -> x^2', '¬p1 ∨ ¬p2 ∨ ¬q ∨ x^2'],
  ['a, b -> c, d', '¬a ∨ ¬b ∨ c ∨ d'],
  ['a ∧ b → ⊥\n⊤ → a\n-> b\nc ->', '¬a ∨ ¬b; a; b; ¬c'],
  ['True => a; a and not b -> FALSE', 'a; ¬a ∨ b'],
  ['((a ∧ b) → (c ∨ d)) ∧ ¬(a ∧ c) ∧ ¬(e ∨ f)', '¬a ∨ ¬b ∨ c ∨ d; ¬a ∨ ¬c; ¬e; ¬f'],
  ['(a → (b ∧ c)) & (a | b -> d)', '¬a ∨ b; ¬a ∨ c; ¬a ∨ d; ¬b ∨ d'],
  ['a &\r\n(b |\r\n c\r\n) # note\r\n& d', 'a; b ∨ c; d'],
  ['c -> p\nc\np | c', '¬c ∨ p; c; p ∨ c'],
  ["¬p_{1,7}^3 ∨ x₁ ∨ größe' ∨ __proto__", "¬p_{1,7}^3 ∨ x₁ ∨ größe' ∨ __proto__"],
  ['a | a | false\n()\n⊥', 'a; ⊥; ⊥'],
])('reads %j', async (text, clauses) => {
  const formula = await fromText(text);
  expect([spelled(formula), formula.warnings]).toEqual([clauses, []]);
});

test.each([
  ['a | b & c', 'a ∨ b; c', 'column 7'],
  ['a & b | c', 'a; b ∨ c', 'column 3'],
  ['a -> b & b & c -> d', '¬a ∨ b; ¬b ∨ ¬c ∨ d', 'column 8'],
])('says how it read the doubtful %j', (text, clauses, warning) => {
  const formula = parseFormula(text);
  expect([spelled(formula), formula.warnings]).toEqual([clauses, [expect.stringContaining(warning)]]);
});

test('clauses keep the numbers that the user gave them, and names sort by their numbers', () => {
  const formula = parseFormula('P10 | ~P10\nP2\nP2 -> true\nP1 | ~P1\n~P2');
  expect([0, 1].map((clause) => clauseNumber(formula, clause))).toEqual([2, 5]);
  expect(formula.names).toEqual(['P1', 'P2', 'P10']);
});

test.each([
  ['a\n¬b ∨ ∨ c', 'line 2, column 6: expected a name, but found "∨"\n  ¬b ∨ ∨ c\n       ^'],
  ['(a | b', 'line 1, column 1: this bracket is never closed'],
  ['a b', 'column 3: expected ∧, ∨, → or a new line'],
  ['('.repeat(100_000), 'limit'],
  ['# only a comment', 'no formula found'],
  ['p cnf 2 1\r\n1 2x 0', 'line 2: "2x" is not a whole number'],
  ['p wcnf 2 1 5\n', 'line 1: expected the header'],
  ['p cnf 1 1\n1 0\np cnf 1 1', 'line 3: a second header'],
  ['p cnf 4294967297 2\n', 'limit'],
  ['p cnf 1 99999999999\n', 'limit'],
  ['1 -4294967297 0', 'limit'],
])('refuses bad input %#', async (text, message) => {
  await expect(fromText(text)).rejects.toThrow(message);
});

test('any text gives a formula or an input error', async () => {
  const piece = fc.constantFrom(...'ab∧∨¬→,()⊥⊤\n 01-%cp{_', 'p cnf 1 1');
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
      const outcome = await fromText(pieces.join('')).catch((error) => error);
      return outcome instanceof InputError || 'set' in outcome;
    }),
    { numRuns: 1000 },
  );
});

test.each([
  [
    'c x\np cnf 2 2\nc y\n1\t-2 0 c z\r\n2\n\n1',
    [
      [1, -2],
      [2, 1],
    ],
    [],
  ],
  ['p cnf 2 1\n1 2 0\n%\n0\n', [[1, 2]], []],
  ['p cnf 1 2\r1 0\r0\r', [[1], []], []],
  ['1 2 0', [[1, 2]], ['no "p cnf" header']],
  ['p cnf 1 3\n1 2 0', [[1, 2]], ['clause count is 3', 'variable 2 occurs']],
])('reads the DIMACS %j', async (text, clauses, warnings) => {
  for (const chunks of [[Buffer.from(text)], [gzipSync(text)]]) {
    const formula = await readFormula(chunks);
    expect(plainClauses(formula.set)).toEqual(clauses);
    expect(formula.warnings).toEqual(warnings.map((warning) => expect.stringContaining(warning)));
  }
});

test('what is written is read back, wherever the chunks end', async () => {
  await fc.assert(
    fc.asyncProperty(anyFormula({ maxVariables: 120 }), fc.integer({ min: 1, max: 9 }), async (plain, size) => {
      const formula = formulaOf(plain);
      const bytes = Buffer.from([...formulaLines(formula, ['a comment 1 0'])].join('\r\n'));
      const chunks = Array.from({ length: bytes.length / size + 1 }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      const back = await readDimacs(chunks);
      expect([back.set, back.warnings]).toEqual([clauseSetOf(plain), []]);
      for (const clause of plainClauses(formula.set)) {
        const typed = parseFormula(implicationText(formula, clause.map(literalOf)));
        expect(spelled(typed).split(' ∨ ').sort()).toEqual(
          disjunctionText(formula, clause.map(literalOf)).split(' ∨ ').sort(),
        );
      }
    }),
  );
});

test('repeats are merged and always-true clauses dropped, in short clauses and long ones', async () => {
  const literal = fc.tuple(fc.integer({ min: 1, max: 40 }), fc.boolean()).map(([n, isNegated]) => (isNegated ? -n : n));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(literal, { maxLength: 14, size: 'max' })), async (clauses) => {
      const plain = { variables: 40, clauses };
      expect((await fromText(dimacsOf(plain))).set).toEqual(clauseSetOf(plain));
    }),
  );
});

test('reads both forms that encode prints', async () => {
  const [puzzle] = await read(readFileSync('puzzles/small.txt'));
  const [text, dimacs] = await Promise.all(
    ['text', 'dimacs'].map((format) =>
      fromText([...clauseLines(finish(wholeProblem(puzzle)), 'extended', format)].join('\n')),
    ),
  );
  expect([text.set.clauses.start, text.set.variableCount]).toEqual([dimacs.set.clauses.start, 64]);
  expect([...text.warnings, ...dimacs.warnings]).toEqual([]);
});

test.each([0, 1, 25, 200_000])('a model of %i variables lists each once, and ends in 0', (length) => {
  const model = new Uint8Array(length).map((_, variable) => Number(variable % 3 === 0));
  const text = Buffer.concat([...modelLines({}, model)]).toString();
  const expected = [...Array.from(model, (value, variable) => (value ? variable + 1 : -variable - 1)), 0].join(' ');
  expect(text.replaceAll('\nv', '') === `v ${expected}\n`).toBe(true);
});

test('formulas are told from puzzles', () => {
  const formulas = [
    'c x\np cnf 1 1\n1 0',
    '1 -2 0\n2 0\n',
    'a & ~b',
    '# note\nP1 ∧ P2',
    'c -> d',
    'x1 | !x2\nx2',
    'p_{1,2}^3 | a',
    '{{a, ~b}, {c}}',
    'a \\land b',
    'tea :- water.',
    'TELL\na; b;\nASK\na',
    '(K v L) ^ ~K',
    'a xor b',
    'G = (~K | L) & K.',
    '1 -> a',
    'a /\\ b',
    'p ⊃ q',
    'a | b :- c.',
    'not a\nb',
  ];
  const puzzles = [
    '1 0 0 4\n0 0 1 0\n0 1 0 0\n4 0 0 0',
    '12|..\n..|12\n--+--\n21|..\n..|21',
    '# easy -> hard\n1..4..1..1..4..1',
    'A B | C D\nC D | A B',
    '.Shape~4x4\n.~R1C1_2',
    'https://example.com/?a=b&c=d',
    '{"title": "a -> b", "grid": []}',
    '<!-- a --><sudoku/>',
    'Grid 01\n003020600',
    'Cats and dogs\n1..4..1..1..4..1',
    '{ puzzle: "1..4..1..1..4..1" }',
    'a,b,c,d\nc,d,a,b',
    'ASK THE EXPERT\n1..4..1..1..4..1',
    'Win $5 or $10\n1 . . 4\n. . 1 .\n. 1 . .\n4 . . 1',
  ];
  expect([...formulas, ...puzzles].filter((text) => looksLikeFormula(Buffer.from(text)))).toEqual(formulas);
});

test('a puzzle is known from its first whole row, and a formula is waited for', () => {
  const puzzles = ['# easy\n1..4..1..1..4..1\n', 'Grid 01\n003020600\n', '1 0 0 4\n', '12|..\n'];
  const others = ['1 2 3 4 0\n', '1 2 3 4', 'c 1234567890123456\n', '# 3.14159265358979323\n', 'a\n'];
  expect([...puzzles, ...others].filter((text) => isPlainlyPuzzle(Buffer.from(text)))).toEqual(puzzles);
});
