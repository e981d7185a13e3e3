import { parseFormula } from '../../src/formats/formula/typed.js';
import { InputError } from '../../src/support/input-error.js';
import { LESSONS } from '../../src/tutor/lessons/lessons.js';
import { type Exercise, scriptOf } from '../../src/tutor/script.js';
import { Session } from '../../src/tutor/session.js';

export const lesson = (name: string) => LESSONS.find((lesson) => lesson.name === name);

export const sessionOf = (exercises: Iterable<Exercise>) => new Session(scriptOf(exercises));

export const sessionOn = (exercise: string, text: string, more = {}) =>
  sessionOf([{ exercise, formula: parseFormula(text), ...more } as Exercise]);

/** Yields each turn while it is the current one, and then gives its own answer. */
export function* walk(exercises: Iterable<Exercise>) {
  for (const session = sessionOf(exercises); !session.isOver; ) {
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
