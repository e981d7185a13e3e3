// The player writes into the grid, and asks for the next step from there.
import { Lightbulb, Pencil, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Input } from '../../../explain/recording.js';
import { hasStates } from '../../../puzzle/genres/genres.js';
import type { Puzzle } from '../../../puzzle/puzzle.js';
import { boardSvg } from '../../board-picture.js';
import type { Place } from '../../place.js';
import {
  afterStep,
  EMPTY_POSITION,
  gridOf,
  marksOf,
  type Position,
  played,
  positionOf,
  writingOf,
} from '../../position.js';
import { Board } from '../board.js';
import { Button, Card, Pending } from '../controls.js';
import { Keypad } from '../keypad.js';
import { useEditor } from '../use-editor.js';
import { useJob } from '../use-job.js';
import { useKeys } from '../use-keys.js';
import { WatchView } from '../watch/watch-view.js';
import { HintCard } from './hint-card.js';

interface HintViewProps {
  readonly input: Input;
  readonly place: Place;
  readonly go: (change: Partial<Place>) => void;
  readonly note: (change: Partial<Place>) => void;
}

interface PlayingProps extends Omit<HintViewProps, 'input'> {
  readonly puzzle: Puzzle;
  readonly position: Position;
  /** The puzzle with the position in it. */
  readonly asked: Puzzle;
  /** The positions that Undo leads back to. */
  readonly earlier: readonly Position[];
  readonly setEarlier: (positions: readonly Position[]) => void;
}

function Playing({
  puzzle,
  position,
  asked,
  earlier,
  setEarlier,
  place: { hintStep },
  go,
  note,
}: PlayingProps): ReactNode {
  const job = useJob('hint', hintStep === undefined ? undefined : asked);
  const hint = job.report;
  const stepIndex = Math.min(hintStep ?? 0, (hint?.steps.length ?? 1) - 1);
  const step = hint?.steps.at(stepIndex);

  const show = (shown: Position): void => note({ writing: writingOf(shown, puzzle), hintStep: undefined });
  function change(next: Position): void {
    setEarlier([...earlier, position]);
    show(next);
  }
  function undo(): void {
    setEarlier(earlier.slice(0, -1));
    show(earlier.at(-1) ?? position);
  }
  // Asking again leads on to the hint's next step.
  const ask = (): void => note({ hintStep: hint && step ? Math.min(stepIndex + 1, hint.steps.length - 1) : 0 });
  function prove(): void {
    if (step) go({ proof: { step: step.runStep, whatIfs: [{ step: 0 }], isPlayerNotation: true } });
  }

  const editor = useEditor({ puzzle, position, onChange: change });
  const hasPencil = !hasStates(puzzle);
  const actions: Readonly<Record<string, (() => void) | undefined>> = {
    h: ask,
    enter: ask,
    x: prove,
    u: undo,
    p: hasPencil ? editor.togglePencil : undefined,
    escape: () => note({ hintStep: undefined }),
  };
  useKeys((key) => {
    const isEdit = editor.press(key);
    if (!isEdit) actions[key]?.();
    return isEdit || key in actions;
  });

  const svg = useMemo(
    () => boardSvg(puzzle, step?.marking ?? { grid: gridOf(position, puzzle), open: marksOf(position, puzzle) }),
    [puzzle, position, step],
  );
  const placed = step?.marking.marks.filter(({ role }) => role === 'placed').map(({ cell }) => cell);
  const emphases = { conflict: hint?.wrongCells, forced: hasPencil ? placed : [] };
  return (
    <div className="stage">
      <div className="scene">
        <Board
          puzzle={puzzle}
          picture={{ svg, emphases, cursor: step ? undefined : editor.cursor }}
          label="Your grid. The arrow keys move, a digit fills a cell, and Enter asks for a hint."
          onPick={(cell) => {
            editor.pick(cell);
            if (step) note({ hintStep: undefined });
          }}
          takesFocus
          onFocus={editor.wake}
        />
      </div>
      <div className="side">
        <p className="unseen" role="status">
          {step ? `${step.title}. ${step.sentence}` : hint?.remark?.sentence}
        </p>
        <Card title="Your position" className="position">
          <Keypad puzzle={puzzle} editor={editor} />
          <div className="row">
            <Button look={hint ? 'plain' : 'primary'} icon={Lightbulb} onClick={ask}>
              Give me a hint
            </Button>
            {hasPencil && (
              <Button icon={Pencil} aria-pressed={editor.isPencil} onClick={editor.togglePencil}>
                Pencil
              </Button>
            )}
            <Button look="quiet" icon={Undo2} disabled={earlier.length === 0} onClick={undo}>
              Undo
            </Button>
            <Button
              look="quiet"
              disabled={position.entries.size + position.marks.size === 0}
              onClick={() => change(EMPTY_POSITION)}
            >
              Clear
            </Button>
          </div>
        </Card>
        {hintStep === undefined && (
          <div className="note aside advice">
            <p>
              Choose a cell and write in what you have found. A hint checks your moves, and then gives the easiest next
              step.{' '}
              {hasPencil
                ? 'The pencil marks of a cell count as all that it can still be.'
                : 'Each click on a cell changes it.'}
            </p>
            <p>
              <kbd>Enter</kbd> hint{' '}
              {hasPencil && (
                <>
                  <kbd>p</kbd> pencil
                </>
              )}{' '}
              <kbd>u</kbd> undo <kbd>x</kbd> proof
            </p>
          </div>
        )}
        {hintStep !== undefined && !hint && <Pending job={job} doing="Looking for the easiest step" />}
        {hint && (
          <HintCard
            hint={hint}
            index={stepIndex}
            hasMarks={hasPencil}
            onIndex={(index) => note({ hintStep: index })}
            onProve={prove}
            onApply={() =>
              change(
                hint.steps
                  .slice(0, stepIndex + 1)
                  .reduce((before, { marking }) => afterStep(before, marking), position),
              )
            }
          />
        )}
      </div>
    </div>
  );
}

function PuzzleHints({
  input,
  ...props
}: HintViewProps & { readonly input: Extract<Input, { puzzle: Puzzle }> }): ReactNode {
  const { place, go, note } = props;
  const { puzzle } = input;
  const position = useMemo(() => positionOf(puzzle, place.writing), [puzzle, place.writing]);
  const asked = useMemo(() => ({ ...input, puzzle: played(puzzle, position) }), [input, puzzle, position]);
  const [earlier, setEarlier] = useState<readonly Position[]>([]);
  if (!place.proof) return <Playing {...props} {...{ puzzle, position, earlier, setEarlier }} asked={asked.puzzle} />;
  return (
    <WatchView
      input={asked}
      isOfHint
      moment={place.proof}
      onMoment={(proof) => note({ proof })}
      onQuit={() => go({ proof: undefined })}
    />
  );
}

export function HintView({ input, ...props }: HintViewProps): ReactNode {
  if ('puzzle' in input) return <PuzzleHints input={input} {...props} />;
  return (
    <section className="card message">
      <h2>Hints are for puzzles</h2>
      <p>This input is a formula. Its steps can be watched one clause at a time.</p>
      <Button look="primary" onClick={() => props.go({ view: 'watch' })}>
        Watch the steps
      </Button>
    </section>
  );
}
