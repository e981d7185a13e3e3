// Every possible answer is put to the tutor, and its verdict compared with the definitions, worked out plainly here.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SMALL, SPLITTING, STALLING } from '../../src/tutor/lessons/grids.js';
import { refusalOf, sessionOf, sessionOn, subsetsOf } from './walk.js';

type Clause = { premises: string[]; heads: string[] };

const clauseOf = (mostHeads: number) =>
  fc
    .tuple(fc.shuffledSubarray([...'abcd'], { minLength: 1, maxLength: 3 }), fc.nat(mostHeads))
    .map(([letters, heads]): Clause => ({ heads: letters.slice(0, heads), premises: letters.slice(heads) }));
const formulaOf = (mostHeads: number) => fc.array(clauseOf(mostHeads), { minLength: 2, maxLength: 9, size: 'max' });
const withFact = formulaOf(1).map((clauses) => [{ premises: [], heads: ['a'] }, ...clauses]);

const textOf = (clauses: Clause[]) => clauses.map(({ premises, heads }) => `${premises} -> ${heads}`).join('\n');
const lettersOf = (clauses: Clause[]) => [...new Set(clauses.flatMap((c) => [...c.premises, ...c.heads]))].sort();
const labelsOf = (clauses: Clause[], pass: (clause: Clause) => boolean = () => true) =>
  clauses.flatMap((clause, index) => (pass(clause) ? [`C${index + 1}`] : []));
const isViolated = (trues: string[]) => (clause: Clause) =>
  clause.premises.every((p) => trues.includes(p)) && !clause.heads.some((h) => trues.includes(h));
const modelsOf = (clauses: Clause[]) => subsetsOf(lettersOf(clauses)).filter((set) => !clauses.some(isViolated(set)));
const typed = (items: string[]) => items.join(' ') || 'none';

/** Checks that just the `right` ones of `answers` pass ("none" if there are none), and gives one of them. */
function answer(session, answers: string[], right: string[], pick = 0) {
  const wanted = right.length > 0 ? [...new Set(right)].sort() : ['none'];
  const { question } = session.current.page;
  const passed = [...new Set([...answers, 'none'])].filter((text) => refusalOf(question, text) === undefined);
  expect(passed.sort(), question.prompt).toEqual(wanted);
  const chosen = wanted[pick % wanted.length];
  session.submit(chosen);
  return chosen;
}

const check = (property) => fc.assert(property, { numRuns: 60 });

describe('on a formula', () => {
  test('marking takes any clause that can fire, and ends with the least model', () => {
    check(
      fc.property(withFact, fc.nat(), (clauses, pick) => {
        const session = sessionOn('marking', textOf(clauses));
        const models = modelsOf(clauses);
        for (const marked = []; session.current.page.question?.prompt.includes('fire'); ) {
          const label = answer(session, labelsOf(clauses), labelsOf(clauses, isViolated(marked)), pick);
          marked.push(...(clauses[label.slice(1) - 1]?.heads ?? []));
        }
        const least = lettersOf(clauses).filter((letter) => models.every((model) => model.includes(letter)));
        if (models.length > 0) answer(session, subsetsOf(lettersOf(clauses)).map(typed), [typed(least)]);
        expect(session.current.page.text.includes('unsatisfiable')).toBe(models.length === 0);
      }),
    );
  });

  test('pebbling takes any vertex that can be reached, and the length is the number of rounds', () => {
    check(
      fc.property(withFact, fc.nat(), (clauses, pick) => {
        const session = sessionOn('pebbling', textOf(clauses));
        const next = (placed) => clauses.filter(isViolated(placed)).map(({ heads }) => heads[0] ?? 'F');
        const placed = [];
        while (session.current.page.question.prompt.includes('vertex')) {
          placed.push(answer(session, [...'abcdFT'], next(placed), pick));
        }
        let rounds = 0;
        const last = placed.findLast((vertex) => vertex !== 'none');
        for (const reached = []; !reached.includes(last); rounds++) reached.push(...next(reached));
        answer(session, [...'0123456'], [String(rounds)]);
        expect(session.current.page.text.includes('unsatisfiable')).toBe(modelsOf(clauses).length === 0);
      }),
    );
  });

  test('a counter reaches 0 when its last premise leaves the queue', () => {
    check(
      fc.property(withFact, (clauses) => {
        const session = sessionOn('counters', textOf(clauses));
        for (const left = []; session.current.page.question; ) {
          const [letter] = session.current.page.question.prompt;
          expect(clauses.filter(isViolated(left)).flatMap(({ heads }) => heads)).toContain(letter);
          left.push(letter);
          const ready = labelsOf(
            clauses,
            (c) => c.premises.includes(letter) && c.premises.every((p) => left.includes(p)),
          );
          answer(session, [...labelsOf(clauses), typed(ready)], [typed(ready)]);
        }
        expect(session.current.page.text.includes('unsatisfiable')).toBe(modelsOf(clauses).length === 0);
      }),
    );
  });

  test('every renaming that makes it Horn passes, and "impossible" only when there is none', () => {
    check(
      fc.property(formulaOf(3), (clauses) => {
        const heads = (set) => (c) =>
          c.heads.filter((h) => !set.includes(h)).length + c.premises.filter((p) => set.includes(p)).length;
        fc.pre(clauses.some((clause) => clause.heads.length > 1));
        const sets = subsetsOf(lettersOf(clauses));
        const right = sets.filter((set) => clauses.map(heads(set)).every((count) => count <= 1)).map(typed);
        const session = sessionOn('renaming', textOf(clauses));
        answer(session, [...sets.map(typed), 'impossible'], right.length > 0 ? right : ['impossible', 'none']);
      }),
    );
  });

  test('the search takes any unit and any split, and ends with the true verdict', () => {
    check(
      fc.property(formulaOf(2), fc.nat(), (clauses, pick) => {
        const session = sessionOn('solveFormula', textOf(clauses));
        const not = (literal) => (literal[0] === '-' ? literal.slice(1) : `-${literal}`);
        const literals = lettersOf(clauses).flatMap((letter) => [letter, not(letter)]);
        const trail = [];
        const splits = [];
        const left = (c) => [...c.heads, ...c.premises.map(not)].filter((literal) => !trail.includes(not(literal)));
        for (let prompt: string; session.current.page.question; ) {
          prompt = session.current.page.question.prompt;
          const failed = labelsOf(clauses, (clause) => left(clause).length === 0);
          if (prompt.includes('take back')) {
            const [tried] = trail.splice(splits.pop());
            answer(session, literals, [tried, not(tried)]);
            trail.push(not(tried));
          } else if (failed.length > 0) answer(session, labelsOf(clauses), failed, pick);
          else if (prompt.includes('forced')) {
            const units = clauses.map(left).filter((rest) => rest.length === 1 && !trail.includes(rest[0]));
            trail.push(answer(session, literals, units.flat(), pick));
          } else {
            splits.push(trail.length);
            trail.push(answer(session, literals, clauses.filter(isViolated(trail)).flatMap(left), pick));
          }
        }
        const model = /model \{(.*)\}/.exec(session.current.page.text)?.[1];
        if (model === undefined) expect(modelsOf(clauses)).toEqual([]);
        else expect(modelsOf(clauses).map((letters) => letters.join(', '))).toContain(model);
      }),
    );
  });

  test.each([
    ['b, c -> d', undefined],
    ['c b->d', undefined],
    ['C & B → D', undefined],
    ['b -> d', /missing: c has a ¬/],
    ['d -> b, c', /d has no ¬ in C1, so it is a head/],
    ['b -> d | ~c', /means the same/],
    ['~b | ~c | d', /with an arrow/],
    ['b, c -> z', /"z" is not one of the letters: b, c, d/],
    ['b, -> -> d', /not a clause/],
  ])('the implication %s', (text, refusal) => {
    expect(sessionOn('implication', '~b | d | ~c').submit(text)).toEqual(refusal && expect.stringMatching(refusal));
  });

  test.each([
    ['-> c, d; -> a; b ->', undefined],
    ['b -> F; T -> d c', undefined],
    ['a; ~b; d | c', undefined],
    ['-> c, d; -> a', /b → ⊥ is missing/],
    ['a -> c, d; b ->', /a → c ∨ d does not belong/],
  ])('the second branch %s', (text, refusal) => {
    const session = sessionOn('textbook', '-> a; a -> b, c, d; b -> c; b, c -> false');
    expect([session.submit('a -> c'), session.submit('a -> b')]).toEqual([expect.any(String), undefined]);
    expect([session.submit('a b c'), session.submit('unsat')]).toEqual([expect.stringMatching('⊥ by C4'), undefined]);
    expect(session.submit(text)).toEqual(refusal && expect.stringMatching(refusal));
  });

  test.each(['-a', '~a', '¬a', 'not a', 'a = false', 'A false', 'a=0'])('%s says that a is false', (text) => {
    expect(sessionOn('solveFormula', '~a; b | c').submit(text)).toBeUndefined();
  });

  test('forgetting the clause that waits in a cycle is refused, by name', () => {
    const session = sessionOn('callByNeed', 'a, b -> false; b -> a; c -> a; a -> b; -> c');
    for (const text of ['C1', 'C2', 'C4', 'C3', 'C5', 'C3']) expect(session.submit(text)).toBeUndefined();
    expect(session.submit('C1')).toMatch(/^C4 waits for a as well/);
  });
});

describe('on a grid', () => {
  function singlesOf({ layout: { valueCount: size, houses } }, digits, withHidden: boolean) {
    const fits = (cell, digit) =>
      digits[cell] === 0 && !houses.some(({ cells }) => cells.includes(cell) && cells.some((c) => digits[c] === digit));
    const all = [...digits.keys()].flatMap((cell) =>
      Array.from({ length: size }, (_, index) => {
        return { cell, digit: index + 1, text: `r${Math.floor(cell / size) + 1}c${(cell % size) + 1}=${index + 1}` };
      }),
    );
    const open = all.filter(({ cell, digit }) => fits(cell, digit));
    const isNaked = ({ cell }) => open.filter((other) => other.cell === cell).length === 1;
    const isHidden = ({ cell, digit }) =>
      houses.some(({ cells }) => cells.includes(cell) && cells.filter((other) => fits(other, digit)).length === 1);
    const texts = (list) => list.map(({ text }) => text);
    return {
      all: texts(all),
      open: texts(open),
      singles: texts(open.filter((c) => isNaked(c) || (withHidden && isHidden(c)))),
    };
  }

  test.each([
    ['minimal', SMALL],
    ['minimal', STALLING],
    ['extended', SPLITTING],
  ])('with the %s encoding, just the singles pass', (encoding, puzzle) => {
    const session = sessionOf([{ exercise: 'solveGrid', puzzle, encoding }]);
    const now = () => singlesOf(puzzle, session.current.page.scene.board.values, encoding === 'extended');
    for (let turn = 0; session.current.page.question?.prompt.includes('forced'); turn++) {
      answer(session, now().all, now().singles, 7 * turn);
    }
    if (puzzle === SMALL) expect(session.current.page.text).toMatch(/^Solved/);
    else answer(session, now().all, now().open);
  });

  test.each([
    ['r1c4=3', undefined],
    ['R1 C4 3', undefined],
    ['1,4,3', undefined],
    ['p_{4,1}^3', undefined],
    ['go', undefined],
    ['r1c2=1', /row 1 has its 1 at r1c1/],
    ['r1c1=1', /r1c1 is 1 already/],
    ['r1c4!=1', /Crossing out is done for you/],
    ['r5c1=1', /from r1c1 to r4c4/],
    ['r1c2=9', /The digits are 1 2 3 4/],
    ['none', /still a unit/],
  ])('the answer %s', (text, refusal) => {
    const session = sessionOf([{ exercise: 'solveGrid', puzzle: SMALL }]);
    expect(session.submit(text)).toEqual(refusal && expect.stringMatching(refusal));
  });
});
