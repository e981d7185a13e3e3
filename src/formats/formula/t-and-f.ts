// Textbooks write T and F for the constants, and exercises use them as letters. Their places tell which is meant.
import { type Expression, FALSE, isLiteral, TRUE } from '../../logic/expression.js';
import { type Literal, positive, type Variable, variableOf } from '../../logic/literal.js';

const LETTERS = [
  { name: 'T', before: 'S', side: 0, constant: TRUE, spelling: '⊤ or true' },
  { name: 'F', before: 'E', side: 1, constant: FALSE, spelling: '⊥ or false' },
] as const;

export class TAndF {
  /** For each of the two: how often it stands anywhere, and how often T is a whole premise, or F a whole head. */
  private readonly counts = LETTERS.map(() => ({ anywhere: 0, asWholeSide: 0 }));

  constructor(private readonly variables: ReadonlyMap<string, Variable>) {}

  countIn(expression: Expression): void {
    for (const [index, { name, side }] of LETTERS.entries()) {
      const variable = this.variables.get(name);
      if (variable === undefined) continue;
      const count = this.counts[index];
      const parts = [expression];
      for (const part of parts) {
        if (isLiteral(part)) count.anywhere += Number(variableOf(part) === variable);
        else {
          if (part.connective === 'implies' && part.operands[side] === positive(variable)) count.asWholeSide++;
          for (const operand of part.operands) parts.push(operand);
        }
      }
    }
  }

  /** The letters that are constants, and what to say of each that could be one. */
  decide(): { constants: Map<string, Literal>; warnings: string[] } {
    const constants = new Map<string, Literal>();
    const warnings: string[] = [];
    for (const [index, { name, before, constant, spelling }] of LETTERS.entries()) {
      const { anywhere, asWholeSide } = this.counts[index];
      if (asWholeSide === 0) continue;
      const asVariable = (why: string): string =>
        `${name} is read as a variable, since ${why}; the constant is ${spelling}`;
      if (this.variables.has(before)) warnings.push(asVariable(`${before} is one`));
      else if (anywhere > asWholeSide) warnings.push(asVariable('it stands elsewhere too'));
      else {
        constants.set(name, constant);
        warnings.push(`${name} is read as the constant ${spelling[0]}; a variable needs another name`);
      }
    }
    return { constants, warnings };
  }
}
