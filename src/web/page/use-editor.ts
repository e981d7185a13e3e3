// Writing digits and pencil marks into a board, by keys or by the keypad.
import { useRef, useState } from 'react';
import { hasStates, stateText } from '../../puzzle/genres/genres.js';
import { type Cell, cellName, valuesOf } from '../../puzzle/layout.js';
import { type Puzzle, valueName, valueNamed } from '../../puzzle/puzzle.js';
import { listed } from '../../support/english.js';
import type { Key } from '../../view/frame.js';
import { ARROW_KEYS, cellBeyond, choosableCells } from '../board-picture.js';
import { gridOf, type Position, withCellErased, withEntry, withMarkToggled } from '../position.js';

const ERASING_KEYS: readonly Key[] = ['backspace', 'delete', '0', '.', 'space'];

export interface Editor {
  readonly cursor: Cell | undefined;
  readonly isPencil: boolean;
  /** What the cursor's cell holds, in words. */
  readonly description: string;
  choose(cell: Cell): void;
  /** A click. Where cells are shaded or drawn rather than numbered, it also gives the cell its next state. */
  pick(cell: Cell): void;
  /** Puts the cursor on the board, if it is not there yet. */
  wake(): void;
  write(value: number): void;
  erase(): void;
  togglePencil(): void;
  /** False for a key that it has no use for. */
  press(key: Key): boolean;
}

interface EditorOptions {
  readonly puzzle: Puzzle;
  readonly position: Position;
  readonly onChange: (position: Position) => void;
  /** For copying a printed grid: the cursor moves on after each cell. */
  readonly movesOn?: boolean;
}

function describe(cell: Cell, position: Position, puzzle: Puzzle): string {
  const name = cellName(cell, puzzle.layout);
  const value = gridOf(position, puzzle)[cell];
  if (value !== 0) return `${name} is ${stateText(value, puzzle)}${puzzle.givens[cell] === 0 ? '' : ', a given'}.`;
  const marks = position.marks.get(cell)?.map((each) => valueName(each, puzzle));
  return marks ? `${name} has the pencil marks ${listed(marks)}.` : `${name} is empty.`;
}

export function useEditor({ puzzle, position, onChange, movesOn }: EditorOptions): Editor {
  const [cursor, setCursor] = useState<Cell>();
  const [isPencil, setPencil] = useState(false);
  /** The key before, if it may be the start of a number such as 12, and the position before that key. */
  const firstKey = useRef<{ key: Key; position: Position }>(undefined);
  const target = cursor ?? choosableCells(puzzle).find((cell) => puzzle.givens[cell] === 0) ?? 0;

  function choose(cell: Cell): void {
    firstKey.current = undefined;
    setCursor(cell);
  }

  const after = (cell: Cell): Cell => (movesOn ? Math.min(cell + 1, puzzle.givens.length - 1) : cell);

  /** `cursorThen` is where the cursor goes. */
  function change(cell: Cell, next: Position, cursorThen = after(cell)): void {
    if (puzzle.givens[cell] === 0) onChange(next);
    choose(cursorThen);
  }

  const written = (cell: Cell, value: number, from: Position): Position =>
    (isPencil ? withMarkToggled : withEntry)(from, { cell, value });

  const valueOfKeys = (keys: string): number | undefined =>
    valueNamed(keys, puzzle) ?? valueNamed(keys.toUpperCase(), puzzle);

  function pick(cell: Cell): void {
    choose(cell);
    if (!hasStates(puzzle) || puzzle.givens[cell] !== 0) return;
    // The first state is the empty one, which a player marks last.
    const order = [...valuesOf(puzzle.layout).slice(1), 1];
    const value = order.at(order.indexOf(position.entries.get(cell) ?? 0) + 1);
    onChange(value === undefined ? withCellErased(position, cell) : withEntry(position, { cell, value }));
  }

  /** False if the key spells no value, by itself or after the one before. */
  function type(key: Key): boolean {
    const first = firstKey.current;
    const ofBoth = first && valueOfKeys(first.key + key);
    if (first && ofBoth !== undefined) {
      change(target, written(target, ofBoth, first.position));
      return true;
    }
    const value = valueOfKeys(key);
    if (value === undefined) return false;
    const cell = first ? after(target) : target;
    const mayGoOn = valueOfKeys(`${key}0`) !== undefined;
    change(cell, written(cell, value, position), mayGoOn ? cell : after(cell));
    if (mayGoOn) firstKey.current = { key, position };
    return true;
  }

  /** While a grid is copied, the keys work as in a text: Backspace goes back, and a space ends a number. */
  function eraseBy(key: Key): void {
    const isInNumber = movesOn && firstKey.current !== undefined;
    if (key === 'backspace') {
      const cell = movesOn && !position.entries.has(target) ? Math.max(0, target - 1) : target;
      change(cell, withCellErased(position, cell), cell);
    } else if (isInNumber && key === 'space') choose(after(target));
    else {
      const cell = isInNumber ? after(target) : target;
      change(cell, withCellErased(position, cell));
    }
  }

  function press(key: Key): boolean {
    const isTyped = key.length === 1 && type(key);
    if (isTyped) return true;
    const arrow = ARROW_KEYS.find((each) => each === key);
    if (arrow) choose(cellBeyond(target, arrow, puzzle));
    else if (ERASING_KEYS.includes(key)) eraseBy(key);
    else return false;
    return true;
  }

  return {
    cursor,
    isPencil,
    description: cursor === undefined ? '' : describe(cursor, position, puzzle),
    choose,
    pick,
    wake: () => setCursor(target),
    write: (value) => change(target, written(target, value, position)),
    erase: () => change(target, withCellErased(position, target)),
    togglePencil: () => setPencil(!isPencil),
    press,
  };
}
