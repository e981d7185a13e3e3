import { Check, Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import type { HintReport } from '../../work/hint.js';
import { Button, Card, Pager, Scrolls } from '../controls.js';
import { Moves, Text } from '../text.js';

const REMARK_LOOKS: Readonly<Record<string, string>> = { wrong: 'bad', unsolvable: 'bad', solved: 'good' };

interface HintCardProps {
  readonly hint: HintReport;
  readonly index: number;
  /** Whether the board shows the step in pencil marks, whose colours then need a legend. */
  readonly hasMarks: boolean;
  readonly onIndex: (index: number) => void;
  readonly onProve: () => void;
  readonly onApply: () => void;
}

export function HintCard({
  hint: { steps, remark },
  index,
  hasMarks,
  onIndex,
  onProve,
  onApply,
}: HintCardProps): ReactNode {
  const step = steps.at(index);
  const remarkLine = remark && <p className={`callout ${REMARK_LOOKS[remark.status] ?? ''}`}>{remark.sentence}</p>;
  if (!step) return remarkLine;
  const pager = steps.length > 1 && (
    <Pager
      noun="step"
      index={index}
      count={steps.length}
      onIndex={onIndex}
    >{`Step ${index + 1} of ${steps.length}`}</Pager>
  );
  return (
    <Card title="Hint" aside={pager} className="hint fills">
      <h3>{step.title}</h3>
      <Scrolls label="The hint in words">
        <p className="lead">
          <Text>{step.sentence}</Text>
        </p>
        <Moves moves={step.moves} />
      </Scrolls>
      {hasMarks && (
        <ul className="legend">
          <li className="pattern">look at</li>
          <li className="removed">ruled out</li>
          <li className="placed">placed</li>
          {step.marking.chain.length > 0 && (
            <>
              <li className="either">one or the other</li>
              <li className="not-both">not both</li>
            </>
          )}
        </ul>
      )}
      {remarkLine}
      <div className="row">
        <Button look="primary" icon={Check} onClick={onApply}>
          Write it in
        </Button>
        <Button icon={Footprints} onClick={onProve}>
          Show the proof
        </Button>
      </div>
    </Card>
  );
}
