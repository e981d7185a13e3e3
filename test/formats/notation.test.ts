// Formulas as courses write them, against truth tables and written examples.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { ask, countModels, decide, encode, readFormula } from '../../src/index.js';
import { disjunctionText } from '../../src/logic/formula.js';
import { plainClauses } from '../support/formula-text.js';
import { literalOf } from '../support/formulas.js';

const LETTERS = [...'abcdefghijk'];
const SIGNS = ['and', 'or', 'implies', 'iff', 'xor', 'follows'];

const trees = (letters: number, maxDepth: number) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth, depthSize: 'xlarge' },
      {
        arbitrary: fc.constantFrom(...LETTERS.slice(0, letters), ...LETTERS.slice(0, letters), true, false),
        weight: 1,
      },
      { arbitrary: fc.tuple(fc.constant('not'), tie('tree')), weight: 1 },
      { arbitrary: fc.tuple(fc.constantFrom(...SIGNS), tie('tree'), tie('tree')), weight: 6 },
    ),
  })).tree;

function truthOf(tree, trueLetters: string[]): boolean {
  if (!Array.isArray(tree)) return tree === true || trueLetters.includes(tree);
  const [x, y] = tree.slice(1).map((part) => truthOf(part, trueLetters));
  return { not: !x, and: x && y, or: x || y, implies: !x || y, follows: x || !y, iff: x === y, xor: x !== y }[tree[0]];
}

const lettersIn = (...given) => LETTERS.filter((letter) => given.flat(Number.POSITIVE_INFINITY).includes(letter));
const assignments = (letters: string[]) =>
  letters.reduce((sets, letter) => sets.flatMap((set) => [set, [...set, letter]]), [[]]);

/** Each is: and, or, implies, iff, xor, follows, not, true, false, and the brackets. */
const NOTATIONS = {
  unicode: '∧ ∨ → ↔ ⊕ ← ¬ ⊤ ⊥ ( )',
  ascii: '& | -> <-> xor <- ~ 1 0 ( )',
  programming: '&& || => <=> xor <= ! true false [ ]',
  words: 'and v implies iff xor <- not True False ( )',
  latex: '\\land \\lor \\to \\leftrightarrow \\oplus \\gets \\neg \\top \\bot \\left( \\right)',
};

function printed(tree, notation: string): string {
  const [not, truth, falsity, open, close] = notation.split(' ').slice(6);
  if (!Array.isArray(tree)) return tree === true ? truth : tree === false ? falsity : tree;
  const [first, second] = tree.slice(1).map((part) => printed(part, notation));
  return tree[0] === 'not'
    ? `${not} ${first}`
    : `${open} ${first} ${notation.split(' ')[SIGNS.indexOf(tree[0])]} ${second} ${close}`;
}

async function expectTruthTable(text: string, tree, query, queryText?: string) {
  const models = assignments(lettersIn(tree)).filter((set) => truthOf(tree, set));
  const asked = await readFormula(text, { query: queryText });
  expect(await countModels(asked)).toBe(BigInt(models.length));
  const { answer, counterModel, derivation } = await ask(asked);
  const follows = assignments(lettersIn(tree, query)).every((set) => !truthOf(tree, set) || truthOf(query, set));
  expect(answer).toBe(follows ? 'yes' : 'no');
  if (!follows) expect([truthOf(tree, counterModel), truthOf(query, counterModel)]).toEqual([true, false]);
  if (derivation) expectSound(derivation);
  return models;
}

/** Replays a derivation from its words alone: each step's clause must force it, and each case must end in a conflict. */
function expectSound(derivation) {
  let known: { depth: number; claim: string }[] = [];
  const lines = derivation.slice(1, -1);
  for (const [index, { depth, sentence }] of lines.entries()) {
    known = known.filter((fact) => fact.depth <= depth);
    const [, word, assumed] = /^(Either|Or) (.*):$/.exec(sentence) ?? [];
    if (assumed) {
      const other = lines.slice(index + 1).find((line) => line.depth <= depth);
      if (word === 'Either')
        expect(other.sentence).toBe(`Or ${assumed.replace(/true|false/, (value) => `${value === 'false'}`)}:`);
      known.push({ depth: depth + 1, claim: assumed });
      continue;
    }
    const [, claim, premises, heads] = /(\w+ is \w+)? ?\(C\d+: (.*) → (.*)\)\.$/.exec(sentence);
    const ways = [
      ...premises.split(' ∧ ').flatMap((name) => (name === '⊤' ? [] : [[`${name} is false`, `${name} is true`]])),
      ...heads.split(' ∨ ').flatMap((name) => (name === '⊥' ? [] : [[`${name} is true`, `${name} is false`]])),
    ];
    const left = ways.filter(([, opposite]) => !known.some((fact) => fact.claim === opposite)).map(([way]) => way);
    const isConflict = sentence.startsWith('Conflict');
    expect(left).toEqual(isConflict ? [] : [claim]);
    expect((lines[index + 1]?.depth ?? -1) < depth).toBe(isConflict);
    known.push({ depth, claim });
  }
}

describe.each(Object.entries(NOTATIONS))('in %s notation', (_, notation) => {
  test('verdict, count and entailment agree with a truth table', async () => {
    const property = fc.asyncProperty(trees(4, 4), trees(5, 2), async (tree, query) => {
      const text = `G = ${printed(['and', true, tree], notation)}.`;
      const models = await expectTruthTable(text, tree, query, printed(query, notation));
      const { verdict, model } = await decide(await readFormula(text));
      expect(verdict).toBe(models.length > 0 ? 'satisfiable' : 'unsatisfiable');
      if (model) expect(models).toContainEqual(model);
    });
    await fc.assert(property, { numRuns: 150 });
  });
});

test('helper variables show in no model and no count', async () => {
  let withHelpers = 0;
  const property = fc.asyncProperty(trees(9, 7), trees(9, 2), async (tree, query) => {
    const text = `TELL ${printed(tree, NOTATIONS.ascii)}`;
    const models = await expectTruthTable(`${text}\nASK\n${printed(query, NOTATIONS.ascii)}`, tree, query);
    const formula = await readFormula(text);
    withHelpers += Number(parseFormula(text).helperCount > 0);
    expect(await countModels(await readFormula(await encode(formula)))).toBe(BigInt(models.length));
    if (models.length > 0) expect(models).toContainEqual((await decide(formula)).model);
  });
  await fc.assert(property, { numRuns: 40 });
  expect(withHelpers).toBeGreaterThan(5);
});

test('clause sets and Prolog programs agree with a truth table', async () => {
  const some = (maxLength: number) => fc.uniqueArray(fc.constantFrom(...'abcde'), { maxLength });
  const rules = fc.array(
    fc.tuple(some(2), some(2)).filter((rule) => rule.flat().length > 0),
    { minLength: 2, maxLength: 9 },
  );
  const joined = (sign: string, parts, unit: boolean) => parts.reduce((tree, part) => [sign, tree, part], unit);
  const property = fc.asyncProperty(rules, fc.constantFrom(...'abc'), async (given, query) => {
    const tree = joined(
      'and',
      given.map(([body, heads]) => ['implies', joined('and', body, true), joined('or', heads, false)]),
      true,
    );
    const sets = given.map(([body, heads]) => `{${[...body.map((name) => `¬${name}`), ...heads].join(', ')}}`);
    await expectTruthTable(`{${sets.join(', ')}}`, tree, query, query);
    const program = given.map(
      ([body, heads]) => `${heads.join(' | ')}${body.length > 0 ? ' :-\n  ' : ''}${body.join(', ')}.`,
    );
    await expectTruthTable(`${program.join('\n')}\n?- ${query}.`, tree, query);
  });
  await fc.assert(property, { numRuns: 200 });
});

const spelled = (formula) =>
  plainClauses(formula.set)
    .map((clause) => disjunctionText(formula, clause.map(literalOf)))
    .join('; ');

test.each([
  ['$p \\to q \\land r$', '¬p ∨ q; ¬p ∨ r'],
  ['P_{1} \\land \\neg P_1 \\land p_{3, 5}^{8}', 'P_1; ¬P_1; p_{3,5}^8'],
  ['\\varphi := \\overline{\\alpha \\lor \\text{wet}}', '¬α; ¬wet'],
  ['\\begin{align*}\n&(a \\lor b) \\\\\n&\\land c \\to\n d\n\\end{align*}', '¬a ∨ ¬c ∨ d; ¬b ∨ ¬c ∨ d'],
  ['\\neg a~\\land~b', '¬a; b'],
  ['a | b # not \\to $1 or $2\nc', 'a ∨ b; c'],
  ['\\{\\{a\\}, \\{b\\}, \\emptyset\\}', 'a; b; ⊥'],
  ['{a, b}, {¬a}', 'a ∨ b; ¬a'],
  ['N = {p, p → q}', 'p; ¬p ∨ q'],
  ['a :- b ; c.', '¬b ∨ a; ¬c ∨ a'],
  ['a :- b\n  ; c, d.', '¬b ∨ a; ¬c ∨ ¬d ∨ a'],
  ['a :- b; b; c :- a', '¬b ∨ a; b; ¬a ∨ c'],
  ['p(tom, bob). :- p(tom,bob).', 'p(tom,bob); ¬p(tom,bob)'],
  ['p → q, q → r', '¬p ∨ q; ¬q ∨ r'],
  ['a, b', 'a; b'],
  ['p, p → q ⊨ q', 'p; ¬p ∨ q; ¬q'],
  ['a -> b -> c', '¬a ∨ ¬b ∨ c'],
  ['if a, then b and c', '¬a ∨ b; ¬a ∨ c'],
  ['rain v snow\nv v xor', 'rain ∨ snow; v ∨ xor'],
  ['R1: a <=> b & c', '¬a ∨ b; ¬a ∨ c; ¬b ∨ ¬c ∨ a'],
  ['TELL\na => b & c;\nASK\nb', '¬a ∨ b; ¬a ∨ c; ¬b'],
  ['(a | b) -> (c & d)', '¬a ∨ c; ¬a ∨ d; ¬b ∨ c; ¬b ∨ d'],
  ['T | a; F -> b', 'T ∨ a; ¬F ∨ b'],
  ['rain, not wet\ncold', 'rain; ¬wet; cold'],
  ['Exercise 3\n(a) p -> q\nb) ~q\n(3) r\n(a) v b', '¬p ∨ q; ¬q; r; a ∨ b'],
  ['```text\na -> b\n```', '¬a ∨ b'],
  ['tell\na => b; a;\nask\nb', '¬a ∨ b; a; ¬b'],
  ['tell -> ask\nask', '¬tell ∨ ask; ask'],
  ['TELL(KB, a => b)\nASK(KB, b)', '¬a ∨ b; ¬b'],
  ['{p, ¬q} ⊨ p', 'p; ¬q; ¬p'],
  ['{p, q}, {r} ⊨ p', 'p ∨ q; r; ¬p'],
  ['a -> b & c ⊨ c', '¬a ∨ b; ¬a ∨ c; ¬c'],
  ['a -> b\na\n∴ b', '¬a ∨ b; a; ¬b'],
  ['/* rules */\n:- dynamic b/0.\n:- dynamic(c).\na :- b ; % or ?- c\n c.', '¬b ∨ a; ¬c ∨ a'],
  ['p(tom, bob).\np(bob, ann).', 'p(tom,bob); p(bob,ann)'],
  ['$a$, $b \\to c$ and \\(d\\)', 'a; ¬b ∨ c; d'],
  ['if $a$ and $b \\lor c$ then $d$', '¬a ∨ ¬b ∨ d; ¬a ∨ ¬c ∨ d'],
  ['\\begin{enumerate}[(a)]\n\\item[i] $p \\to q$\n\\end{enumerate}', '¬p ∨ q'],
  ['\\begin{frame}{Horn}\n$p$ \\\\[2pt] $\\neg q$\n\\end{frame}', 'p; ¬q'],
  ['\\begin{equation}[a \\lor b]\\end{equation}', 'a ∨ b'],
  ['\\bar{x}_1 \\lor \\mathrm{x}_2', '¬x_1 ∨ x_2'],
  ['c, ¬a ->\nrain, then -> c', '¬c ∨ a; ¬rain ∨ ¬then ∨ c'],
])('reads %j', (text, clauses) => {
  const formula = parseFormula(text);
  expect([spelled(formula), formula.warnings]).toEqual([clauses, []]);
});

test.each([
  ['P, P → Q, ¬Q', 'P; ¬P ∨ Q; ¬Q', 'separating two formulas'],
  ['p, p → q', '¬p ∨ q', 'of one clause'],
  ['T -> a', 'a', 'T is read as the constant ⊤'],
  ['F = (a -> F)', '¬a', 'F is read as the constant ⊥'],
  ['E -> F', '¬E ∨ F', 'F is read as a variable, since E is one'],
  ['a -> F; F -> b', '¬a ∨ F; ¬F ∨ b', 'F is read as a variable, since it stands elsewhere'],
  ['a -> F\nASK F', '¬a ∨ F; ¬F', 'F is read as a variable'],
  ['{a, ¬b}', 'a ∨ ¬b', 'one clause'],
  ['a :- not b.', 'b ∨ a', 'negation as failure'],
  ['G = a | b\nH = a -> b', 'a ∨ b; ¬a ∨ b', 'several named formulas'],
  ['rain unless sun\na', 'a', 'line 1, column 1: this line is passed over as a title'],
  ['- a -> b\n- a', 'a ∨ b; ¬a', 'dashes that start these lines are read as ¬'],
  ['a. p -> q\nb. p', 'a; ¬p ∨ q; b; p', 'write a label as (a)'],
  ['a & b\n  -> c', 'a; b; c', 'read as two formulas'],
  ['c <-\n  a', 'c; a', 'read as two formulas'],
  ['\\to a \\\\ \\to b', '¬a ∨ b', 'read as one formula'],
  ['\\neg a \\lor ~b', '¬a ∨ b', 'the space of LaTeX'],
  ['x\u0305 ∨ y', 'x\u0305 ∨ y', 'a bar over a letter'],
  ['a; b :- c.', 'a; ¬c ∨ b', 'write | between heads'],
  ['p → q, (r → s)', '¬p ∨ q ∨ ¬r ∨ s', 'of one clause'],
  ['p ∨ q, r → s', '¬p ∨ ¬r ∨ s; ¬q ∨ ¬r ∨ s', 'of one clause'],
  ['p | q ⊢ p, q', 'p ∨ q; ¬p ∨ ¬q', 'comma is read as ∧'],
  ['wet\nASK Wet', 'wet; ¬Wet', 'the query names Wet, which the formula does not'],
])('says how it read %j', (text, clauses, warning) => {
  const formula = parseFormula(text);
  expect([spelled(formula), formula.warnings]).toEqual([clauses, [expect.stringContaining(warning)]]);
});

test.each([
  ['A = b', 'write an equivalence as ↔'],
  ['a = b & c', 'write an equivalence as ↔'],
  ['G = a & b\nG -> c', 'line 2, column 1: G is the name of a formula'],
  ['a <-> b <-> c', 'column 9: a second ↔'],
  ['p(X) :- q(X).', 'has a variable'],
  ['a :- \\+ b.', 'negation as failure'],
  ['\\forall x \\land y', 'no quantifiers'],
  ['p^a \\land q', 'column 2'],
  ['a . b -> c', 'column 3'],
  ['{}', 'write ⊤'],
  ['a.\n?- a.\n?- b.', 'line 3, column 1: a second query'],
  ['TELL\na\nASK\na\nb', 'line 5, column 1: a second query'],
  ['a.\n?- a; b', 'a second query'],
  ['A\nA = B & C', 'line 2, column 1: A is the name of a formula'],
  ['[[a, b], [-a]]', 'a comma in brackets'],
  ['if a', 'expected "then"'],
  ['if a then b and if b then c', 'in brackets'],
  ['a :- (b -> c ; d).', 'if-then-else'],
  ['\\begin{tabular}{ll} $a \\lor b$ & $c$ \\end{tabular}', 'but found "c"'],
])('refuses %j', (text, message) => {
  expect(() => parseFormula(text)).toThrow(message);
});

test('a query given apart knows the atoms and the named formulas of the input', () => {
  expect(spelled(parseFormula('q :- p(tom, bob).', 'p(tom, bob)'))).toBe('¬p(tom,bob) ∨ q; ¬p(tom,bob)');
  expect(() => parseFormula('G = a & b', 'G')).toThrow('G is the name of a formula');
});

test('an empty side of an arrow adds no clause, and makes no list of an always-true one', () => {
  expect(parseFormula('¬(a ->); ¬(-> b)').dropped).toEqual([]);
  expect(parseFormula('-> a, ¬a').dropped).toEqual([0]);
});

test('counts are exact where listing the models could never end', async () => {
  const count = async (terms: number, term: (index: number) => string, sign: string) =>
    countModels(await readFormula(Array.from({ length: terms }, (_, index) => term(index)).join(sign)));
  expect(await count(30, (index) => `(a${index} & b${index})`, ' | ')).toBe(4n ** 30n - 3n ** 30n);
  expect(await count(100, (index) => `a${index}`, ' xor ')).toBe(2n ** 99n);
  expect(await count(3000, (index) => `a${index} -> a${index + 1}`, '\n')).toBe(3002n);
  expect(await countModels(await readFormula('p cnf 300000 1\n-7 0'))).toBe(2n ** 299_999n);
});
