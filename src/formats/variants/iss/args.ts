import { cellAt, lineFrom, moved, type Offset } from '../../../puzzle/geometry.js';
import { type Cell, extraCellNamed, type Layout } from '../../../puzzle/layout.js';
import type { Clue, Rule } from '../../../puzzle/rule.js';
import { quoted } from '../../plain-text.js';
import { checkedRule, refuse, wholeNumber } from '../assemble.js';
import type { IssBoard } from './layout.js';

export const CELL = /^R([1-9a-z])C([1-9a-z])$/i;

/** Checked access to the arguments of one item. Inside `Replicate`, its cells are moved by `shift`. */
export class Args {
  readonly layout: Layout;

  constructor(
    readonly list: readonly string[],
    readonly board: IssBoard,
    private readonly shift: Offset,
  ) {
    this.layout = board.layout;
  }

  number(index: number): number {
    return wholeNumber(this.list[index]);
  }

  cell(name: string = refuse('a cell is missing')): Cell {
    const [row, column] = (CELL.exec(name) ?? []).slice(1).map((digit) => Number.parseInt(digit, 36) - 1);
    const cell =
      row === undefined
        ? (extraCellNamed(name, this.layout) ?? refuse(`${quoted(name)} is not a cell`))
        : cellAt(row, column, this.layout);
    return (
      (cell === undefined ? cell : moved(cell, this.shift, this.layout)) ??
      refuse(`${quoted(name)} is outside the grid`)
    );
  }

  /** The arguments from `start` on, as cells. */
  cells(start = 0, end?: number): Cell[] {
    return this.list.slice(start, end).map((name) => this.cell(name));
  }

  /** The arguments from `start` on, cut at each that matches `separator`. */
  groups(start: number, separator: RegExp): string[][] {
    const groups: string[][] = [[]];
    for (const argument of this.list.slice(start)) {
      if (separator.test(argument)) groups.push([]);
      else groups[groups.length - 1].push(argument);
    }
    return groups.filter((group) => group.length > 0);
  }

  /** The row or column that an argument names, from the left or the top. */
  line(index: number): Cell[] {
    const name = this.list[index];
    const [, letter, number] =
      /^([RC])(\d+)$/i.exec(name ?? '') ?? refuse(`${quoted(name ?? '')} is not a row or a column`);
    const isRow = letter.toUpperCase() === 'R';
    const line = Number(number) - 1 + this.shift[isRow ? 0 : 1];
    return line >= 0 && line < (isRow ? this.layout.rows : this.layout.columns)
      ? lineFrom(isRow ? 'left' : 'top', line, this.layout)
      : refuse(`${quoted(name)} is outside the grid`);
  }

  rule(kind: string, cells: readonly Cell[], clue?: Clue): Rule {
    return checkedRule(kind, cells, this.layout, clue);
  }
}
