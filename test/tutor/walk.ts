import { parseFormula } from '../../src/formats/formula/typed.js';
import { InputError } from '../../src/support/input-error.js';
import { LESSONS } from '../../src/ui/tutor/lessons/lessons.js';
import { type Step, scriptOf } from '../../src/ui/tutor/script.js';
import { Session } from '../../src/ui/tutor/session.js';

export const lesson = (name: string) => LESSONS.find((lesson) => lesson.name === name);

export const sessionOf = (steps: Iterable<Step>) => new Session(scriptOf(steps));

export const sessionOn = (exercise: string, text: string, more = {}) =>
  sessionOf([{ exercise, formula: parseFormula(text), ...more } as Step]);

/** Yields each turn while it is the current one, and then gives its own answer. */
export function* walk(steps: Iterable<Step>) {
  for (const session = sessionOf(steps); !session.isOver; ) {
    const turn = session.current;
    yield turn;
    const refusal = session.submit(turn.page.question?.answer ?? '');
    if (refusal !== undefined) throw new Error(`a question refused its own answer: ${refusal}`);
  }
}

/** Why an answer is wrong, or undefined if it is right. Any fault but a wrong answer is thrown. */
export function refusalOf(question, answer: string): string | undefined {
  try {
    question.judge(answer);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

export const subsetsOf = <Item>(items: Item[]): Item[][] =>
  items.reduce((subsets, item) => subsets.flatMap((subset) => [subset, [...subset, item]]), [[]]);
