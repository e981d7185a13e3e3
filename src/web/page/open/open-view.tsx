// The first view: text to paste, a file to choose, a grid to fill in, or an example.
import { GraduationCap, Grid3x3, Type } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ViewName } from '../../place.js';
import type { Source } from '../../work/read.js';
import { Button } from '../controls.js';
import { Examples } from './examples.js';
import { GridForm } from './grid-form.js';
import { type Draft, TextForm } from './text-form.js';

interface OpenViewProps {
  readonly draft: Draft | undefined;
  readonly onOpen: (source: Source, view: ViewName) => void;
  readonly onTutor: () => void;
}

export function OpenView({ draft, onOpen, onTutor }: OpenViewProps): ReactNode {
  const [isGrid, setGrid] = useState(false);
  const [seenDraft, setSeenDraft] = useState(draft);
  if (draft !== seenDraft) {
    // A refusal is shown beside the text that it is about.
    setSeenDraft(draft);
    setGrid(false);
  }
  return (
    <div className="open">
      <div className="intro">
        <h1>See how logic solves a puzzle</h1>
        <p>
          A puzzle is a set of clauses. Most of them leave no choice, and the few that do are split. Bring a Sudoku, a
          variant, another pencil puzzle or a formula. It never leaves this page.
        </p>
        <Button icon={GraduationCap} onClick={onTutor}>
          New to this? Take the lessons
        </Button>
      </div>
      <section className="card entry" aria-label="Your own input">
        <div className="row">
          <Button look="quiet" icon={Type} aria-pressed={!isGrid} onClick={() => setGrid(false)}>
            Text or file
          </Button>
          <Button look="quiet" icon={Grid3x3} aria-pressed={isGrid} onClick={() => setGrid(true)}>
            Empty grid
          </Button>
        </div>
        <TextForm draft={draft} isHidden={isGrid} onOpen={onOpen} />
        <GridForm isHidden={!isGrid} onOpen={onOpen} />
      </section>
      <Examples onOpen={(source) => onOpen(source, 'watch')} />
    </div>
  );
}
