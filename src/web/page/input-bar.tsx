// Names the input that is on show, with its warnings, and pages through its puzzles.
import { List, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { windowStart } from '../../formats/drawing/line.js';
import { printable } from '../../formats/plain-text.js';
import { numeral, plural } from '../../support/english.js';
import type { Opened } from '../app-state.js';
import { Button, Pager, Scrolls } from './controls.js';
import { Dialog } from './dialog.js';
import { revealInList } from './motion.js';
import { inOrder } from './text.js';
import { useKeys } from './use-keys.js';

/** A file may have thousands, so the list shows those round the number that is typed. */
const MOST_LISTED = 100;

interface InputBarProps {
  readonly opened: Opened;
  readonly index: number;
  readonly onIndex: (index: number) => void;
}

function PuzzleList({ opened: { inputs }, index, onIndex }: InputBarProps): ReactNode {
  const [wanted, setWanted] = useState(index);
  const first = windowStart(wanted, MOST_LISTED, inputs.length);
  return (
    <>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          onIndex(wanted);
        }}
      >
        <label className="row">
          Number
          <input
            type="number"
            required
            min={1}
            max={inputs.length}
            defaultValue={index + 1}
            onChange={({ target }) => setWanted(target.validity.valid ? target.valueAsNumber - 1 : wanted)}
          />
        </label>
        <Button type="submit">Go</Button>
      </form>
      <Scrolls label="Puzzles">
        {inOrder(inputs.slice(first, first + MOST_LISTED), ({ name, about }, row) => (
          <button
            type="button"
            className="list-row"
            aria-current={first + row === wanted}
            ref={first + row === wanted ? revealInList : undefined}
            onClick={() => onIndex(first + row)}
          >
            <span className="number">{numeral(first + row + 1)}</span> {printable(about ?? name)}
          </button>
        ))}
      </Scrolls>
    </>
  );
}

function PuzzlePager({ opened, index, onIndex }: InputBarProps): ReactNode {
  const count = opened.inputs.length;
  const [isListed, setListed] = useState(false);
  function choose(chosen: number): void {
    setListed(false);
    if (chosen >= 0 && chosen < count) onIndex(chosen);
  }
  useKeys((key) => {
    if (key === '[' || key === ']') choose(index + (key === ']' ? 1 : -1));
    else if (key === 'o') setListed(true);
    else return false;
    return true;
  });
  return (
    <Pager noun="puzzle" index={index} count={count} onIndex={choose}>
      <Button look="quiet" icon={List} onClick={() => setListed(true)}>
        {`${numeral(index + 1)} of ${numeral(count)}`}
      </Button>
      {isListed && (
        <Dialog title="Choose a puzzle" onClose={() => setListed(false)}>
          <PuzzleList opened={opened} index={index} onIndex={choose} />
        </Dialog>
      )}
    </Pager>
  );
}

export function InputBar(props: InputBarProps): ReactNode {
  const { inputs, warnings } = props.opened;
  const { name, about } = inputs[props.index];
  return (
    <>
      <div className="input-bar">
        <h1>
          {printable(about ?? name)} {about && <span className="tone-faint">{printable(name)}</span>}
        </h1>
        {inputs.length > 1 && <PuzzlePager {...props} />}
      </div>
      {warnings.length > 0 && (
        <details className="callout warnings" open={warnings.length === 1}>
          <summary>
            <TriangleAlert size={16} aria-hidden /> {plural(warnings.length, 'warning')} about this input
          </summary>
          <ul>
            {inOrder(warnings, (warning) => (
              <li>{printable(warning)}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
