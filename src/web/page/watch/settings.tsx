import { ArrowLeft, Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls.js';
import type { PartProps } from './props.js';

interface SettingsProps extends PartProps {
  readonly isOfHint?: boolean;
  readonly onHelp: () => void;
  readonly onQuit: () => void;
}

export function Settings({ snapshot, isOfHint, send, onHelp, onQuit }: SettingsProps): ReactNode {
  const { algorithms, board, moment } = snapshot;
  return (
    <div className="row settings">
      {isOfHint ? (
        <Button icon={ArrowLeft} onClick={onQuit}>
          Back to the hint
        </Button>
      ) : (
        <label>
          Method
          <select
            value={moment.algorithm}
            onChange={({ target }) => send({ kind: 'method', algorithm: algorithms[target.selectedIndex] })}
          >
            {algorithms.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {moment.encoding && (
        <label>
          Encoding
          <select value={moment.encoding} onChange={() => send({ kind: 'button', key: 'e' })}>
            <option>extended</option>
            <option>minimal</option>
          </select>
        </label>
      )}
      {board && (
        <label>
          Notation
          <select
            value={moment.isPlayerNotation ? 'player' : 'lecture'}
            onChange={() => send({ kind: 'button', key: 'n' })}
          >
            <option>lecture</option>
            <option>player</option>
          </select>
        </label>
      )}
      <Button look="quiet" className="help" icon={Keyboard} label="Keys and words (?)" onClick={onHelp} />
    </div>
  );
}
