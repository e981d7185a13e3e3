import { Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasStates, stateText } from '../../puzzle/genres/genres.js';
import { valuesOf } from '../../puzzle/layout.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { Button } from './controls.js';
import type { Editor } from './use-editor.js';

export function Keypad({ puzzle, editor }: { readonly puzzle: Puzzle; readonly editor: Editor }): ReactNode {
  const { layout } = puzzle;
  return (
    <div className={`keypad ${hasStates(puzzle) ? 'of-words' : ''} ${editor.isPencil ? 'in-pencil' : ''}`}>
      {valuesOf(layout).map((value) => (
        <Button key={value} onClick={() => editor.write(value)}>
          {stateText(value, puzzle)}
        </Button>
      ))}
      <Button icon={Eraser} label="Erase" onClick={editor.erase} />
      <p className="unseen" aria-live="polite">
        {editor.description}
      </p>
    </div>
  );
}
