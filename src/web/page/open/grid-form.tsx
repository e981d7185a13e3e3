// An empty Sudoku to copy a printed one into.
import { type ReactNode, useMemo, useState } from 'react';
import { gridLine } from '../../../formats/write-grid.js';
import { findClash } from '../../../puzzle/check.js';
import { boxLayout, defaultBox } from '../../../puzzle/layout.js';
import type { Puzzle } from '../../../puzzle/puzzle.js';
import { capitalised } from '../../../support/english.js';
import { boardSvg } from '../../board-picture.js';
import type { ViewName } from '../../place.js';
import { EMPTY_POSITION, gridOf } from '../../position.js';
import type { Source } from '../../work/read.js';
import { Board } from '../board.js';
import { Button } from '../controls.js';
import { Keypad } from '../keypad.js';
import { useEditor } from '../use-editor.js';
import { useKeys } from '../use-keys.js';
import { textSource } from './use-drop.js';
import { ViewButtons } from './view-buttons.js';

const SIDES = [4, 6, 9, 12, 16];

const emptySudoku = (side: number): Puzzle => ({
  layout: boxLayout(defaultBox(side)),
  givens: new Uint8Array(side * side),
});

interface GridFormProps {
  readonly isHidden: boolean;
  readonly onOpen: (source: Source, view: ViewName) => void;
}

export function GridForm({ isHidden, onOpen }: GridFormProps): ReactNode {
  const [side, setSide] = useState(9);
  const [position, setPosition] = useState(EMPTY_POSITION);
  const empty = useMemo(() => emptySudoku(side), [side]);
  const editor = useEditor({ puzzle: empty, position, onChange: setPosition, movesOn: true });
  useKeys((key) => !isHidden && editor.press(key));
  if (isHidden) return null;

  const puzzle = { ...empty, givens: gridOf(position, empty) };
  const clash = findClash(puzzle);
  function startAgain(newSide: number): void {
    setSide(newSide);
    setPosition(EMPTY_POSITION);
    editor.choose(0);
  }
  return (
    <div className="grid-form">
      <Board
        puzzle={puzzle}
        picture={{ svg: boardSvg(puzzle, { grid: puzzle.givens }), cursor: editor.cursor }}
        label="An empty grid. The arrow keys move, a digit fills a cell, and space skips one."
        takesFocus
        onPick={editor.choose}
        onFocus={editor.wake}
      />
      <div className="grid-tools">
        <div className="row spread">
          <select aria-label="Size" value={side} onChange={({ target }) => startAgain(Number(target.value))}>
            {SIDES.map((each) => (
              <option key={each} value={each}>{`${each}×${each}`}</option>
            ))}
          </select>
          <Button look="quiet" onClick={() => startAgain(side)}>
            Clear
          </Button>
        </div>
        <Keypad puzzle={empty} editor={editor} />
        <p className={clash ? 'note tone-bad' : 'note'} role="status">
          {clash ? `${capitalised(clash)}.` : 'Type row by row. Space skips a cell.'}
        </p>
        <ViewButtons
          isReady={position.entries.size > 0}
          onView={(view) => onOpen(textSource(gridLine(puzzle.givens, puzzle)), view)}
        />
      </div>
    </div>
  );
}
