import { Footprints, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ShownClause, StepPanel } from '../../work/snapshot.js';
import { Button, Card, Scrolls } from '../controls.js';
import { Details, inOrder, LineText, Moves, Text } from '../text.js';
import type { PartProps, Sending } from './props.js';

const SPOKEN_STATES = { open: '', false: ', false', true: ', true', forced: ', now true' } as const;

function Clause({ clause: { title, literals, more } }: { readonly clause: ShownClause }): ReactNode {
  return (
    <figure className="clause">
      <figcaption>
        <LineText line={title} />
      </figcaption>
      <div className="formula">
        {literals.length === 0 && '⊥'}
        {inOrder(literals, ({ text, state }, index) => (
          <span className="term">
            {index > 0 && <span className="or">∨</span>}
            <span className={`literal ${state}`}>
              <Text>{text}</Text>
              <span className="unseen">{SPOKEN_STATES[state]}</span>
            </span>
          </span>
        ))}
        {more > 0 && (
          <span className="term note">
            <span className="or">∨</span>
            {`${more} more`}
          </span>
        )}
      </div>
    </figure>
  );
}

interface StepCardProps extends Sending {
  readonly step: StepPanel;
  /** Whether the clause is written with `p_{3,5}^8`, which then needs a key. */
  readonly hasIndices: boolean;
  readonly advice?: string;
}

export function StepCard({ step, hasIndices, advice, send }: StepCardProps): ReactNode {
  const { title, sentence, moves, clause, details, canProve } = step;
  const legend = clause && (
    <ul className="legend">
      {hasIndices && (
        <li>
          <Text>{'p_{column,row}^digit'}</Text>
        </li>
      )}
      <li className="false">false</li>
      <li className="placed">forced</li>
    </ul>
  );
  const proving = canProve && (
    <Button icon={Footprints} onClick={() => send({ kind: 'button', key: 'x' })}>
      Show the proof
    </Button>
  );
  return (
    <Card title={title} aside={proving || legend} className="step">
      <Scrolls label="The step">
        <p className="lead sentence">
          <LineText line={[sentence]} />
        </p>
        <Moves moves={moves} />
        {clause && <Clause clause={clause} />}
        <Details details={details} />
        {advice && <p className="note">{advice}</p>}
      </Scrolls>
    </Card>
  );
}

export function WhatIfBar({ snapshot: { supposed }, send }: PartProps): ReactNode {
  if (supposed.length === 0) return null;
  return (
    <div className="callout row spread what-if">
      <strong>
        <Text>{`What if ${supposed.join(', ')}?`}</Text>
      </strong>
      <Button icon={Undo2} onClick={() => send({ kind: 'button', key: 'u' })}>
        Take it back
      </Button>
    </div>
  );
}
