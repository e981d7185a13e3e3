// Settles what the readers found, so that no part of the input is dropped unheard. The latest puzzle is held back
// until the next begins, since a rule may still follow it.
import { plural } from '../support/english.js';
import { readCode } from './codes/read-code.js';
import { quoted } from './plain-text.js';
import {
  type InvalidReading,
  invalid,
  type Part,
  type ReadContext,
  type Reading,
  type TextPart,
  withoutLast,
} from './reading.js';
import { meaningOf } from './words/line-meaning.js';

/** The first of some lines of prose, and how many there are. */
interface Prose {
  readonly first: TextPart;
  readonly count: number;
  readonly hasSentence: boolean;
}

class Accountant {
  private held: Reading | undefined;
  private hasPuzzle = false;
  private isHeldCode = false;
  /** What has come since the latest puzzle. */
  private prose: Prose | undefined;
  /** A rule that may belong to the next puzzle, and whether the puzzle before has been refused for it. */
  private rule: { readonly refusal: InvalidReading; readonly isReported: boolean } | undefined;
  /** A link that holds no puzzle. Beside a grid it is only the grid's source. */
  private emptyLink: InvalidReading | undefined;

  constructor(private readonly context: ReadContext) {}

  /** Takes the next puzzle, and returns those that need wait no longer. */
  addReading(reading: Reading, isCode: boolean): Reading[] {
    const done = [...this.release(), ...(isCode ? this.takeEmptyLink() : [])];
    if (this.prose?.hasSentence) this.warnOfProse(this.prose);
    const refusal = this.rule?.refusal;
    this.prose = undefined;
    this.rule = undefined;
    this.emptyLink = undefined;
    this.hasPuzzle = true;
    this.isHeldCode = isCode;
    // A rule stops the fast path, so the puzzle after one is never part of a block.
    this.held = refusal && reading.kind === 'puzzle' ? refusal : reading;
    if (this.held.kind === 'puzzle') {
      for (const warning of this.held.warnings ?? []) this.context.warn(this.held.line, warning);
    }
    return done;
  }

  addText(part: TextPart): Reading[] {
    const { line, text, fault } = part;
    if (fault !== undefined) {
      const done = this.emptyLink ? [...this.release(), ...this.takeEmptyLink()] : [];
      if (this.isHeldCode || !this.hasPuzzle) this.emptyLink = invalid(line, fault);
      return done;
    }
    const meaning = meaningOf(text);
    if (meaning.kind === 'rule' && this.context.as !== 'text') return this.addRule(part, meaning.message);
    if (meaning.kind === 'rule')
      this.context.warn(line, `${quoted(text.trim())} looks like a rule, and is passed over`);
    else if (meaning.kind === 'doubt') this.context.warn(line, meaning.message);
    else if (meaning.kind !== 'decoration' && this.hasPuzzle) {
      const { first = part, count = 0, hasSentence = false } = this.prose ?? {};
      this.prose = { first, count: count + 1, hasSentence: hasSentence || meaning.kind === 'sentence' };
    }
    return [];
  }

  addProgress({ addTo }: Extract<Part, { kind: 'progress' }>): void {
    if (this.held?.kind === 'puzzle') this.held = { ...this.held, puzzle: addTo(this.held.puzzle) };
  }

  release(): Reading[] {
    const { held } = this;
    this.held = undefined;
    return held ? [held] : [];
  }

  finish(): Reading[] {
    if (this.prose) this.warnOfProse(this.prose);
    const unreported = this.rule && !this.rule.isReported ? [this.rule.refusal] : [];
    return [...this.release(), ...this.takeEmptyLink(), ...unreported];
  }

  /** A rule belongs to the puzzle above it. After an empty line it may as well head the one below. */
  private addRule({ line, followsGap }: TextPart, message: string): Reading[] {
    const { held } = this;
    const refusal = invalid(line, message);
    if (!held || followsGap) this.rule ??= { refusal, isReported: held !== undefined };
    if (!held || held.kind === 'invalid') return [];
    this.held = refusal;
    return held.kind === 'block' ? withoutLast(held) : [];
  }

  private takeEmptyLink(): Reading[] {
    const { emptyLink } = this;
    this.emptyLink = undefined;
    return emptyLink ? [emptyLink] : [];
  }

  private warnOfProse({ first, count }: Prose): void {
    const others = count > 1 ? `, like ${plural(count - 1, 'more line')} after it` : '';
    this.context.warn(first.line, `${quoted(first.text.trim())} is not understood, and is passed over${others}`);
  }
}

/** The readings of the parts of an input. Warnings go to the context. */
export async function* accountFor(parts: AsyncIterable<Part>, context: ReadContext): AsyncGenerator<Reading> {
  const accountant = new Accountant(context);
  function add(part: Exclude<Part, { kind: 'code' }>, isCode: boolean): Reading[] {
    if (part.kind === 'text') return accountant.addText(part);
    if (part.kind === 'pause') return accountant.release();
    if (part.kind !== 'progress') return accountant.addReading(part, isCode);
    accountant.addProgress(part);
    return [];
  }
  try {
    for await (const part of parts) {
      const settled = part.kind === 'code' ? await readCode(part, context) : [part];
      for (const one of settled) yield* add(one, part.kind === 'code');
    }
  } catch (error) {
    yield* accountant.release();
    throw error;
  }
  yield* accountant.finish();
}
