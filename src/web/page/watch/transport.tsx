// The buttons that move through the run, and its time line.
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Minus, Pause, Play, Plus, Square } from 'lucide-react';
import { type CSSProperties, memo, type ReactNode, useState } from 'react';
import { numeral } from '../../../support/english.js';
import type { Extent } from '../../work/timeline.js';
import { Button } from '../controls.js';
import type { PartProps } from './props.js';

const Landmarks = memo(
  function Landmarks({ landmarks, last }: Extent): ReactNode {
    return landmarks.map(({ index, kind }) => (
      <i key={index} className={kind} style={{ left: `${(100 * index) / last}%` }} />
    ));
  },
  (before, after) => before.last === after.last && before.landmarks.length === after.landmarks.length,
);

function TimeLine({ snapshot: { index, extent }, send }: PartProps): ReactNode {
  /** While the thumb is held it follows the pointer, and not the run, which may lag behind. */
  const [held, setHeld] = useState<number>();
  const release = (): void => setHeld(undefined);
  const shown = held ?? index;
  const total = `${numeral(extent.last)}${extent.isWhole ? '' : '+'}`;
  return (
    <>
      <div className="time-line" style={{ '--done': shown / Math.max(1, extent.last) } as CSSProperties}>
        <div className="landmarks">
          <Landmarks {...extent} />
        </div>
        <input
          type="range"
          aria-label="Time line"
          aria-valuetext={`step ${numeral(index)} of ${total}`}
          min={0}
          max={extent.last}
          value={shown}
          onPointerDown={() => setHeld(index)}
          onPointerUp={release}
          onPointerCancel={release}
          onBlur={release}
          onChange={({ target }) => {
            if (held !== undefined) setHeld(target.valueAsNumber);
            send({ kind: 'step', index: target.valueAsNumber });
          }}
        />
      </div>
      <span className="count">
        {numeral(index)} <span className="tone-faint">/ {total}</span>
      </span>
    </>
  );
}

function playLook({ isMoving, isSearching }: PartProps['snapshot']): { icon: typeof Play; label: string } {
  if (isSearching) return { icon: Square, label: 'Stop the search' };
  return isMoving ? { icon: Pause, label: 'Pause' } : { icon: Play, label: 'Play' };
}

export function Transport({ snapshot, send }: PartProps): ReactNode {
  const { speed, board, moment, supposed } = snapshot;
  const press = (key: string) => (): void => send({ kind: 'button', key });
  const isOnPath = moment.algorithm === 'logic' && supposed.length === 0;
  return (
    <section className="card transport" aria-label="Playing">
      <div className="row moving">
        <Button look="quiet" icon={ChevronFirst} label="To the start" onClick={press('home')} />
        <Button look="quiet" icon={ChevronLeft} label="One step back" onClick={press('left')} />
        <Button look="primary" className="play" {...playLook(snapshot)} onClick={press('space')} />
        <Button look="quiet" icon={ChevronRight} label="One step on" onClick={press('right')} />
        <Button look="quiet" icon={ChevronLast} label="To the end" onClick={press('end')} />
      </div>
      <TimeLine snapshot={snapshot} send={send} />
      <div className="row jumps">
        <Button onClick={press('p')}>{board ? 'Next placement' : 'Next mark'}</Button>
        <Button onClick={press('s')}>{isOnPath ? 'Next technique' : 'Next split'}</Button>
      </div>
      <div className="row speed">
        <Button look="quiet" icon={Minus} label="Slower" onClick={press('-')} />
        <span>{speed}×</span>
        <Button look="quiet" icon={Plus} label="Faster" onClick={press('+')} />
      </div>
    </section>
  );
}
