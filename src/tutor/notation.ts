// A formula in the learner's terms, both ways: its names for letters and clauses, and those names read back.

import { parseFormula } from '../formats/formula/typed.js';
import { quoted } from '../formats/plain-text.js';
import { clauseNumber, type Formula, implicationText, literalText, variableText } from '../logic/formula.js';
import { listAt, listCount } from '../logic/lists.js';
import { isPositive, type Literal, negate, positive, variableOf } from '../logic/literal.js';
import { range } from '../support/collections.js';
import { listed } from '../support/english.js';
import { InputError } from '../support/input-error.js';
import { bareAnswer, isNone, itemsOf, NONE, numbersOf } from './answers.js';
import type { ManualPropagator } from './manual-propagator.js';
import { type Panel, panel, type Row, wrong } from './page.js';

/** Letters are handled as their positive literals throughout. */
export class Notation {
  readonly letters: readonly Literal[];
  readonly clauses: readonly number[];
  /** How to answer that there is nothing. A letter that is really called `none` comes before the word. */
  readonly none: string;

  /** `numbers` are those of the clauses' labels, where they are not the clauses' places in the formula. */
  constructor(
    readonly formula: Formula,
    private readonly numbers?: readonly number[],
  ) {
    this.none = formula.names?.includes(NONE) ? '0' : NONE;
    this.letters = range(formula.set.variableCount).map(positive);
    this.clauses = range(listCount(formula.set.clauses));
  }

  readonly name = (literal: Literal): string => literalText(this.formula, literal);
  readonly numberOf = (clause: number): number => this.numbers?.[clause] ?? clauseNumber(this.formula, clause);
  readonly label = (clause: number): string => `C${this.numberOf(clause)}`;
  readonly implication = (literals: Iterable<Literal>): string => implicationText(this.formula, literals);
  readonly literalsOf = (clause: number): Literal[] => [...listAt(this.formula.set.clauses, clause)];
  readonly headsOf = (clause: number): Literal[] => this.literalsOf(clause).filter(isPositive);
  readonly premisesOf = (clause: number): Literal[] => this.literalsOf(clause).map(negate).filter(isPositive);

  readonly names = (literals: readonly Literal[]): string => listed(literals.map(this.name));
  readonly labels = (clauses: readonly number[]): string => listed(clauses.map(this.label));
  readonly setText = (letters: readonly Literal[]): string => `{${letters.map(this.name).join(', ')}}`;
  readonly typedLetters = (letters: readonly Literal[]): string => letters.map(this.name).join(' ') || this.none;
  readonly typedClauses = (clauses: readonly number[]): string => clauses.map(this.label).join(' ') || NONE;

  isNone(answer: string): boolean {
    return isNone(answer) && !this.formula.names?.includes(answer.trim());
  }

  readLetter(answer: string): Literal {
    const letter = this.letterNamed(bareAnswer(answer).replace(/^(letter|vertex) +/i, ''));
    const some = this.letters.slice(0, 10).map(this.name).join(', ') + (this.letters.length > 10 ? ', …' : '');
    return letter ?? wrong(`${quoted(answer.trim())} is not one of the letters: ${some}.`);
  }

  readLetters(answer: string): Literal[] {
    return this.isNone(answer) ? [] : [...new Set(itemsOf(answer).flatMap((item) => this.lettersIn(item)))];
  }

  /** `a`, `a = true`; `¬a`, `-a`, `~a`, `!a`, `not a`, `a = false` */
  readLiteral(answer: string): Literal {
    const form = /^([¬~!−-]|not\s)?(.*?)(?:(?:\s*=\s*|\s+(?:is|must be)\s+|\s+)(true|false|[tf01]))?$/i;
    const [, sign, word = '', value = ''] = form.exec(bareAnswer(answer)) ?? [];
    const letter = this.readLetter(word);
    return Boolean(sign) === /^[f0]/i.test(value) ? letter : negate(letter);
  }

  readClause(answer: string): number {
    const clauses = this.readClauses(answer);
    return clauses.length === 1 ? clauses[0] : wrong('Type the label of one clause, such as C1.');
  }

  readClauses(answer: string): number[] {
    const refuse = (text: string): never =>
      wrong(`${quoted(text)} is not one of the clauses. Type a label from the list, such as C1.`);
    const numbers = numbersOf(answer, /^(c|clauses?)$/i) ?? refuse(answer.trim());
    return numbers.map(
      (number) => this.clauses.find((clause) => this.numberOf(clause) === number) ?? refuse(`C${number}`),
    );
  }

  /** Clauses written out, in any form that `sat` reads. */
  readWritten(answer: string): Literal[][] {
    const isLetter = (word: string): boolean => this.letters.some((letter) => this.name(letter) === word);
    // Letters may be listed with spaces, as in the other answers; and in ASCII the screen spells ⊤ and ⊥ as T and F.
    const tidy = answer
      .replace(/(\w+) +(?=(\w+))/g, (pair, word, next) => (isLetter(word) && isLetter(next) ? `${word}, ` : pair))
      .replace(/\b[TF]\b/g, (sign) => (isLetter(sign) ? sign : String(sign === 'T')));
    const written = parsed(tidy);
    return range(listCount(written.set.clauses)).map((clause) =>
      Array.from(listAt(written.set.clauses, clause), (literal) => {
        const letter = this.readLetter(variableText(written, variableOf(literal)));
        return isPositive(literal) ? letter : negate(letter);
      }),
    );
  }

  /** The clauses as implications. With a propagator, each assigned letter carries its value. */
  clausePanel(propagator?: ManualPropagator, toneOf?: (clause: number) => Row['tone']): Panel {
    const sign = (letter: Literal): string =>
      propagator?.isTrue(letter) ? '✓' : propagator?.isFalse(letter) ? '✗' : '';
    const signed = { ...this.formula, names: this.letters.map((letter) => this.name(letter) + sign(letter)) };
    return panel(
      'Clauses',
      this.clauses.map((clause) => ({
        text: `${this.label(clause)}: ${implicationText(signed, this.literalsOf(clause))}`,
        tone: toneOf?.(clause),
      })),
    );
  }

  trueLetters(propagator: ManualPropagator): Literal[] {
    return this.letters.filter((letter) => propagator.isTrue(letter));
  }

  /** `7` stands for P7, and the case matters only between letters that differ by it. */
  private letterNamed(text: string): Literal | undefined {
    const word = text.replace(/^(?=\d+$)/, 'P');
    return (
      this.letters.find((letter) => this.name(letter) === word) ??
      this.letters.find((letter) => this.name(letter).toLowerCase() === word.toLowerCase())
    );
  }

  /** One letter, or several that are run together, as in `abc` or `P1P2`. */
  private lettersIn(word: string): Literal[] {
    const parts = (word.match(/\D\d*|\d+/g) ?? []).map((part) => this.letterNamed(part));
    const letters = parts.filter((letter) => letter !== undefined);
    const isRunTogether = this.letterNamed(word) === undefined && letters.length === parts.length;
    return isRunTogether ? letters : [this.readLetter(word)];
  }
}

function parsed(answer: string): Formula {
  try {
    return parseFormula(answer);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.message.split('\n')[0].replace(/^line \d+, column \d+: /, '');
    return wrong(`That is not a clause: ${cause}. Write it like this: x, y -> z`);
  }
}

/** As a keyboard has it: `a, b -> c, d` */
export const typedImplication = (text: string): string =>
  text.replace(/ [∧∨]/g, ',').replace('→', '->').replace('⊤', 'true').replace('⊥', 'false');
