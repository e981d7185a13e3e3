// A learner's way through a script. It knows nothing of keys or screens.
import { plural } from '../support/english.js';
import { InputError } from '../support/input-error.js';
import type { Page, Script } from './page.js';

export interface Turn {
  readonly page: Page;
  /** Counted from 1. */
  readonly number: number;
  /** Why the answer that led to this page was right. */
  readonly praise?: string;
  /** The right answer that was given here. */
  answer?: string;
}

/** Practice has no end, so only so many pages are kept to look back at. */
const TURNS_KEPT = 200;

/** The pages of a script, if it gets `answers` and after those each question's own answer. */
function pageCount(script: Script, answers: readonly string[]): number {
  let count = 0;
  for (let next = script.next(''); !next.done; count++) {
    next = script.next(answers[count] ?? next.value.question?.answer ?? '');
  }
  return count;
}

export class Session {
  /** The pages so far. The last is the current one. */
  readonly turns: Turn[] = [];
  isOver = false;
  /** The questions answered, and those among them that were right at the first try with no help. */
  private answered = 0;
  private unaided = 0;
  private wasHelped = false;
  /** How many pages there are in all. A choice of the learner's can change it. */
  pageCount: number | undefined;
  /** What was given on each page so far. */
  readonly answers: string[] = [];

  /** `scriptAgain` starts the same script afresh. With it the pages are counted, so that script must have an end. */
  constructor(
    private readonly script: Script,
    private readonly scriptAgain?: () => Script,
  ) {
    this.advance('');
    this.pageCount = scriptAgain && pageCount(scriptAgain(), []);
  }

  get current(): Turn {
    return this.turns[this.turns.length - 1];
  }

  /** Moves on if the answer is right, or if nothing was asked. Otherwise stays, and returns why it is wrong. */
  submit(answer: string): string | undefined {
    const { question } = this.current.page;
    let praise: string | undefined;
    try {
      praise = question?.judge(answer);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.wasHelped = true;
      return error.message;
    }
    if (question) {
      this.current.answer = answer;
      this.answered++;
      if (!this.wasHelped) this.unaided++;
    }
    this.answers.push(answer);
    if (this.scriptAgain && question && answer !== question.answer)
      this.pageCount = pageCount(this.scriptAgain(), this.answers);
    this.advance(answer, praise);
    return undefined;
  }

  /** Goes through earlier answers for as long as they are right. They do not count towards the score. */
  resume(answers: readonly string[]): void {
    for (const answer of answers) {
      const isRight = !this.isOver && this.submit(answer) === undefined;
      if (!isRight) break;
    }
    this.answered = 0;
    this.unaided = 0;
    this.wasHelped = false;
  }

  /** Notes that the learner has seen a hint or an answer. */
  help(): void {
    this.wasHelped = true;
  }

  /** "7 of 9 questions right at the first try" */
  get score(): string {
    return `${this.unaided} of ${plural(this.answered, 'question')} right at the first try`;
  }

  private advance(answer: string, praise?: string): void {
    const step = this.script.next(answer);
    this.wasHelped = false;
    if (step.done) this.isOver = true;
    else this.turns.push({ page: step.value, praise, number: (this.turns.at(-1)?.number ?? 0) + 1 });
    if (this.turns.length > TURNS_KEPT) this.turns.shift();
  }
}
