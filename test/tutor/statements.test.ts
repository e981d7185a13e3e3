// What the lessons' own words say about their examples. Whatever else a page says is computed by its exercise.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encodeRules } from '../../src/encode/encode.js';
import { wholeProblem } from '../../src/encode/problem.js';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { Core } from '../../src/horn/core.js';
import { HORN_METHODS } from '../../src/horn/methods.js';
import { pebble } from '../../src/horn/pebbling.js';
import { findRenaming, renamed } from '../../src/horn/renaming/renaming.js';
import { nonHornClauses, pairClauseCount } from '../../src/logic/clause-set.js';
import { disjunctionText, implicationText } from '../../src/logic/formula.js';
import { listAt, listCount } from '../../src/logic/lists.js';
import { solvePuzzle } from '../../src/solve/solve.js';
import { finish } from '../../src/support/task.js';
import { LECTURE, SMALL, SPLITTING, STALLED, STALLING } from '../../src/tutor/lessons/grids.js';
import { ManualPropagator } from '../../src/tutor/manual-propagator.js';
import { Notation } from '../../src/tutor/notation.js';
import { lesson, refusalOf, sessionOn, subsetsOf, walk } from './walk.js';

/** The step that says these words. A statement that is reworded fails here, and so gets checked again. */
function saying(name: string, words: string) {
  const step = lesson(name).exercises.find((step) => `${step.notes} ${step.text}`.replace(/\s+/g, ' ').includes(words));
  expect(step, words).toBeDefined();
  return step;
}

const columnsOf = (step) => step.notes.slice(1).map((row) => row.split(/ {2,}/));
const pagesOf = (step) => Array.from(walk([step]), ({ page }) => page);
const filled = (grid) => grid.filter(Boolean).length;

function propagated(puzzle, encoding) {
  const problem = finish(wholeProblem(puzzle, encoding));
  const core = new Core(problem.set);
  core.assume(problem.units);
  return problem.decode(core.minimalModel());
}

test('clauses', () => {
  const weather = saying('clauses', 'a formula of four clauses');
  expect(listCount(weather.formula.set.clauses)).toBe(4);
  const rows = columnsOf(saying('clauses', 'false only with sun and wet true and rainbow false'));
  for (const [clause, implication] of rows) {
    const formula = parseFormula(clause);
    expect(implicationText(formula, listAt(formula.set.clauses, 0))).toBe(implication);
  }
  const isFalse = (trues) =>
    sessionOn('broken', `${rows[0][0]}; false`, { trueLetters: trues.join(' ') }).submit('C1') === undefined;
  expect(subsetsOf(['sun', 'wet', 'rainbow']).filter(isFalse)).toEqual([['sun', 'wet']]);
});

test('marking', () => {
  const [{ question }] = pagesOf(saying('marking', 'more models than the minimal one'));
  const others = subsetsOf([...'abcdeg']).filter((set) => refusalOf(question, set.join(' ') || 'none') === undefined);
  expect(others).toEqual([[...'abcg']]);
  const [first] = walk([saying('marking', 'When several clauses can fire')]);
  expect(['C2', 'C5'].map((label) => refusalOf(first.page.question, label))).toEqual([undefined, undefined]);
});

test('pebbling', () => {
  const { notes } = saying('pebbling', '(two edges)');
  const formula = parseFormula(
    notes
      .slice(1)
      .map((row) => /: (.*?) {2}/.exec(row)[1])
      .join('\n'),
  );
  const edges = pagesOf({ exercise: 'pebbling', formula })[0].scene.panels[0].rows;
  edges.forEach(({ text }, row) => {
    expect(notes[row + 1]).toContain(text.replace(/[●○] /g, '').trim());
  });
  const path = saying('pebbling', 'a path leads from T to F, by p').formula;
  const rows = new Notation(path).clausePanel().rows.map(({ text }) => text);
  expect(rows).toEqual(expect.arrayContaining(['C1: ⊤ → p', 'C5: p ∧ r → ⊥']));
  saying('pebbling', 'r waits for s, and s waits for r');
  expect(rows).toEqual(expect.arrayContaining(['C3: q ∧ s → r', 'C4: r → s']));
  expect(pebble(path.set).lengths.at(-1)).toBe(0);
});

test('counters', () => {
  const chain = parseFormula(readFileSync('puzzles/formulas/chain.txt', 'utf8'));
  const [first, second] = pagesOf(saying('counters', 'This chain is written backwards'));
  expect(first.scene.panels).toEqual([new Notation(chain).clausePanel()]);
  const byPass = [];
  const observer = { passBegan: () => byPass.push(0), assigned: () => byPass[byPass.length - 1]++ };
  finish(HORN_METHODS.marking(chain.set, { observer }));
  expect(second.question.judge('9')).toMatch('A pass marks just one letter. There are 8, and ⊥ takes a pass');
  expect(byPass).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 0]);
  const [race] = pagesOf(saying('counters', 'one look to be set, and one more for each premise'));
  const { visits } = finish(HORN_METHODS.linear(chain.set));
  expect(race.scene.panels[1].title).toBe(`Counters: ${9 + visits} looks, done`);
  const table = pagesOf(saying('counters', 'on longer chains')).at(-1);
  expect(table.text).toMatch(/Marking's work is quadratic.*linear/);
  for (const { text } of table.scene.panels[0].rows.slice(1)) {
    const [letters, ...looks] = text.trim().split(/ +/).map(Number);
    expect(looks).toEqual([letters * (letters + 1) + 1, 2 * letters + 1]);
  }
});

test('call-by-need', () => {
  const { formula } = saying('call-by-need', 'C2 and C4 form a cycle: a needs b, and b needs a');
  const notation = new Notation(formula);
  expect([1, 3].map((clause) => notation.implication(notation.literalsOf(clause)))).toEqual(['b → a', 'a → b']);
  // The method as published: a letter is visited once, and one that is still being visited counts as false.
  const values = new Map();
  const givenUp = [];
  function visit(letter) {
    if (values.has(letter)) return values.get(letter);
    values.set(letter, false);
    const fires = (clause) => notation.premisesOf(clause).every(visit) || !givenUp.push(notation.label(clause));
    values.set(
      letter,
      notation.clauses.some((clause) => notation.headsOf(clause)[0] === letter && fires(clause)),
    );
    return values.get(letter);
  }
  saying('call-by-need', 'gives up on C4 at that point. Then b is never found true, and it calls this formula sat');
  expect([visit(undefined), givenUp[0], values.get(notation.readLetter('b'))]).toEqual([false, 'C4', false]);
  expect(finish(HORN_METHODS['call-by-need'](formula.set)).model).toBeUndefined();
});

test('renaming', () => {
  for (const [before, after] of columnsOf(saying('renaming', 'Renaming x')).slice(1)) {
    const formula = parseFormula(before);
    expect(disjunctionText(formula, renamed(formula.set, Uint8Array.of(1, 0)).clauses.items)).toBe(after);
  }
  const { set } = saying('renaming', 'takes more than one letter').formula;
  const isHornAfter = (set, chosen) => nonHornClauses(renamed(set, Uint8Array.from(chosen))).length === 0;
  expect(
    [0, 1, 2, 3].some((one) =>
      isHornAfter(
        set,
        [0, 1, 2, 3].map((letter) => letter === one),
      ),
    ),
  ).toBe(false);
  expect(findRenaming(set).renaming).toBeDefined();
  const conditions = saying('renaming', 'No two heads in a ∨ b ∨ ¬c').notes.slice(1);
  for (const chosen of subsetsOf([...'abc'])) {
    const isMet = (part) => chosen.includes(part.at(-1)) === part.startsWith('rename');
    const flags = [...'abc'].map((letter) => chosen.includes(letter));
    expect(conditions.every((row) => row.split(', or ').some(isMet))).toBe(
      isHornAfter(parseFormula('a|b|~c').set, flags),
    );
  }
});

test('sudoku', () => {
  expect(saying('sudoku', 'the digits 1 to 4').puzzle.layout.valueCount).toBe(4);
  saying('sudoku', 'r2c3=2 for "row 2, column 3 holds a 2"');
  saying('sudoku', 'column i, row j holds the digit d');
  const problem = finish(wholeProblem(SMALL));
  expect([SMALL.givens[6], problem.literalName(problem.literalFor(6, 2))]).toEqual([2, 'p_{3,2}^2']);
  const [asked, told] = pagesOf(saying('sudoku', 'there is a pair clause'));
  expect([asked.question.prompt, SMALL.givens[9]]).toEqual([expect.stringMatching('the given r3c2=3'), 3]);
  // Three other digits in the cell, and seven cells that share a house with it.
  expect(told.text).toMatch('10 letters');
  expect(pagesOf(saying('sudoku', 'other clauses demand digits'))[1].text).toMatch(`${64 * 7} clauses, and only 64`);
});

test('singles', () => {
  for (const [clause, claim] of columnsOf(saying('singles', 'Units (✓ is true, ✗ is false)'))) {
    const facts = Array.from(clause.matchAll(/(\w)([✓✗])/g), ([, letter, sign]) =>
      sign === '✓' ? letter : `~${letter}`,
    );
    const formula = parseFormula([clause.replace(/[✓✗]/g, ''), ...facts].join('\n'));
    const core = new Core(formula.set);
    core.propagate();
    const found = Array.from(
      core.trail.subarray(facts.length, core.trailLength),
      (literal) => `${formula.names[literal >> 1]} must be ${literal % 2 === 0}`,
    );
    expect(found).toEqual(claim.endsWith('no unit') ? [] : [claim]);
  }
  expect(filled(propagated(saying('singles', 'Players call it a naked single').puzzle, 'minimal'))).toBe(16);
  expect(pagesOf(saying('singles', 'its only singles are naked ones')).at(-1).text).toMatch('has stalled');
  expect(propagated(STALLING, 'minimal')).toEqual(STALLED.givens);
  const [hidden] = pagesOf(saying('singles', 'a hidden single'));
  expect(hidden.scene.board.values).toEqual(STALLED.givens);
  expect(hidden.scene.board.puzzle).toBe(STALLING);
  expect(filled(propagated(STALLED, 'extended'))).toBe(36);
});

test('splitting', () => {
  const rule = saying('splitting', 'First branch: add P1 ∧ P2 → Q1,').notes.join(' ');
  expect(rule).toMatch(/add instead ⊤ → P1 and ⊤ → P2, +Q1 → ⊥, and ⊤ → Q2 ∨ Q3/);
  const session = sessionOn('textbook', 'P1, P2 -> Q1, Q2, Q3; P1 & P2 & ~Q1');
  for (const text of ['P1, P2 → Q1', 'unsat', '→ P1; → P2; Q1 → ⊥; → Q2, Q3'])
    expect(session.submit(text)).toBeUndefined();
  for (const [clause, claim] of columnsOf(saying('splitting', 'far too slow for a Sudoku'))) {
    const notation = new Notation(parseFormula(clause.replaceAll('✓', '')));
    const propagator = new ManualPropagator(notation.formula.set);
    for (const [, letter] of clause.matchAll(/(\w)✓/g)) propagator.assume(notation.readLetter(letter));
    expect(propagator.violated().length === 1).toBe(claim.startsWith('violated'));
  }
  expect(finish(solvePuzzle(LECTURE, { algorithm: 'textbook', budget: 500 })).status).toBe('unknown');
  const [, split] = pagesOf(saying('splitting', 'a cell with two candidates'));
  expect(split.scene.board.candidates.some(({ length }) => length === 2)).toBe(true);
  expect(finish(solvePuzzle(SPLITTING)).status).toBe('unique');
});

test('lecture', () => {
  const file = readFileSync('puzzles/lecture.txt', 'utf8').replace(/#.*|\n/g, '');
  expect(LECTURE.givens.join('').replaceAll('0', '.')).toBe(file);
  saying('lecture', '11,988 clauses over 729 letters, and 324 of the clauses are not Horn. Its 17 givens');
  const { set } = finish(encodeRules(LECTURE, 'extended'));
  const counts = [listCount(set.clauses) + pairClauseCount(set), set.variableCount, nonHornClauses(set).length];
  expect([...counts, filled(LECTURE.givens)]).toEqual([11988, 729, 324, 17]);
  expect([saying('lecture', 'starts with the givens').candidate, LECTURE.givens[54]]).toEqual(['r7c1=3', 3]);
  for (const { page } of walk([saying('lecture', 'a house that has a single')])) {
    const [row, column] = page.question?.answer.match(/\d/g) ?? [];
    if (row) expect(page.scene.panels[0].rows.map(({ text }) => text).join()).toContain(`r${row}c${column}`);
  }
  saying('lecture', 'It took no split at all');
  expect(filled(propagated(LECTURE, 'extended'))).toBe(81);
  saying('lecture', 'stalls after 1 digit');
  expect(filled(propagated(LECTURE, 'minimal'))).toBe(17 + 1);
});
