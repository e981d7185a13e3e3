// The built tutor, on a real pseudo-terminal of 80×24.
import { expect, onTestFinished, test } from 'vitest';
import { LESSONS } from '../../src/tutor/lessons/lessons.js';
import { hornsplit } from '../support/cli.js';
import { KEYS, openTerminal } from '../support/terminal.js';
import { refusalOf, walk } from '../tutor/walk.js';

function open(args: string[], options = {}) {
  const terminal = openTerminal(['tutor', ...args], options);
  onTestFinished(terminal.close);
  return terminal;
}

/** For each lesson, a likely mistake at its first question, and the reason that it should get. */
const MISTAKES = {
  clauses: ['C2', 'its literal ¬rain is true, because rain is false'],
  marking: ['C1', 'a and b are not marked'],
  pebbling: ['d', 'C4 needs a pebble on b and c'],
  counters: ['P1 P2', 'before its premise is marked'],
  'call-by-need': ['C5', 'It starts with a clause whose head is ⊥'],
  renaming: ['b', 'That gives C3: b ∨ c'],
  sudoku: ['r4c1=3', 'the column comes first'],
  singles: ['c', 'C3 can still hold by ¬a, b or c'],
  splitting: ['-> b', 'keeps every premise'],
  lecture: ['r1c2=3', 'No clause pairs it with r7c1=3'],
  techniques: ['a2', 'C2 can still hold by a1 or a2'],
};

test('every lesson can be completed from the menu, with one wrong answer and then right ones', async () => {
  const terminal = open([]);
  await terminal.waitFor('Enter start');
  for (const [index, { name, exercises }] of LESSONS.entries()) {
    const [mistake, reason] = MISTAKES[name];
    let questions = 0;
    terminal.press(KEYS.enter);
    for (const { page, number } of walk(exercises)) {
      await terminal.waitFor(new RegExp(`^Lesson ${index + 1}:.* page ${number}\\b`));
      if (page.question && ++questions === 1) {
        expect(refusalOf(page.question, mistake)).toContain(reason);
        terminal.press(mistake + KEYS.enter);
        const screen = await terminal.waitFor('Not quite');
        expect(screen.replace(/\s+/g, ' ')).toContain(reason);
        expect(screen).toContain(`page ${number}`);
      }
      terminal.press((page.question?.answer ?? '') + KEYS.enter);
    }
    await terminal.waitFor(`Lesson ${index + 1} is done: ${questions - 1} of ${questions} questions`);
  }
  terminal.press('q');
  expect(await terminal.exited).toBe(0);
  expect(terminal.isOnAlternateScreen()).toBe(false);
});

test('practice on a piped formula, in ASCII with no colour: hints, editing, looking back and scrolling', async () => {
  const formula = Array.from({ length: 29 }, (_, index) => `x${index} -> x${index + 1};`).join('');
  const terminal = open(['--practice', '--ascii'], { env: { NO_COLOR: '1' }, shell: `echo '${formula} x0' | "$@"` });
  expect(await terminal.waitFor('scroll for more')).not.toContain('C30');
  terminal.press(KEYS.down.repeat(9));
  await terminal.waitFor('C30: T -> x0');
  terminal.press('?');
  await terminal.waitFor('Hint:');
  terminal.press('\t');
  await terminal.waitFor('One right answer: C30');
  terminal.press(`C0x\x7f${KEYS.left}3${KEYS.enter}`);
  await terminal.waitFor('C30: T -> x0[T]');
  terminal.press(KEYS.left);
  expect(await terminal.waitFor('Looking back')).toContain('> C30');
  terminal.press(KEYS.escape);
  expect(await terminal.exited).toBe(0);
  expect(terminal.screen()).toContain('0 of 1 question right at the first try');
  expect(terminal.output()).not.toMatch(/[\u0080-\uffff]|\[[34]8;5/);
});

test('with no terminal it prints, and an unknown lesson is an error', () => {
  expect(hornsplit(['tutor']).stdout).toMatch(/10 +lecture/);
  expect(hornsplit(['tutor', '--practice']).stdout).toMatch(/^Practice with --seed \d+\n.*Answer: .*Solved/s);
  expect(hornsplit(['tutor', 'pebling'])).toMatchObject({ code: 2, stderr: expect.stringMatching('mean pebbling') });
});
