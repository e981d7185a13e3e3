// The cell under the cursor: what has become of each digit, the reasons for one of them, and what can be assumed.
import { OctagonPause, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { numeral } from '../../../support/english.js';
import type { CellPanel } from '../../work/grid-snapshot.js';
import { Button, Card, Scrolls } from '../controls.js';
import { revealInList } from '../motion.js';
import { inOrder, LineText, Text } from '../text.js';
import type { Sending } from './props.js';

/** A long chain of reasons would otherwise push its text out of the card. */
const DEEPEST_INDENT = 12;

function Reasons({ reasons, send }: Sending & { readonly reasons: NonNullable<CellPanel['reasons']> }): ReactNode {
  const { value, sentence, chosen, rows, count } = reasons;
  return (
    <>
      <p className="lead sentence">
        <Text>{sentence}</Text>
      </p>
      {count > 1 && (
        <>
          <p className="note">{`Reason ${numeral(chosen + 1)} of ${numeral(count)}. Choose one to draw it on the board.`}</p>
          <Scrolls label="Reasons">
            {rows.map(({ row, depth, text }) => (
              <button
                key={row}
                type="button"
                className="list-row"
                style={{ paddingLeft: `${0.5 + 0.9 * Math.min(depth, DEEPEST_INDENT)}rem` }}
                aria-current={row === chosen}
                tabIndex={-1}
                ref={row === chosen ? revealInList : undefined}
                onClick={() => send({ kind: 'why', value, row })}
              >
                <LineText line={[text]} />
              </button>
            ))}
          </Scrolls>
        </>
      )}
    </>
  );
}

export function CellCard({ cell, send }: Sending & { readonly cell: CellPanel }): ReactNode {
  const { title, values, chosen, isOpen, isAssuming, isStop, lines, reasons } = cell;
  const tools = (
    <div className="row">
      <Button look="quiet" icon={OctagonPause} aria-pressed={isStop} onClick={() => send({ kind: 'button', key: 'b' })}>
        Stop on change
      </Button>
      <Button look="quiet" icon={X} label="Put the cursor away" onClick={() => send({ kind: 'cell' })} />
    </div>
  );
  return (
    <Card title={title} aside={tools} className="cell fills">
      <div className="values">
        <span>Why</span>
        <div className="row">
          {values.map(({ value, name, isOut }) => (
            <Button
              key={value}
              className={isOut ? 'out' : ''}
              label={isOut ? `Why not ${name}` : `Why ${name}`}
              aria-pressed={!isAssuming && value === chosen}
              onClick={() => send({ kind: 'why', value, row: 0 })}
            >
              {name}
            </Button>
          ))}
        </div>
        {isOpen && (
          <>
            <span>Assume</span>
            <div className="row">
              {values
                .filter(({ isOut }) => !isOut)
                .map(({ value, name }) => (
                  <Button
                    key={value}
                    look={isAssuming && value === chosen ? 'primary' : 'plain'}
                    label={`Assume ${name}`}
                    onClick={() => send({ kind: 'assume', value })}
                  >
                    {name}
                  </Button>
                ))}
            </div>
          </>
        )}
      </div>
      {reasons ? (
        <Reasons reasons={reasons} send={send} />
      ) : (
        <Scrolls label="What is known of this cell">
          {lines.length === 0 && <p className="tone-faint">Nothing has been ruled out here so far.</p>}
          {inOrder(lines, (line) => (
            <p className="fact">
              <LineText line={line} />
            </p>
          ))}
        </Scrolls>
      )}
    </Card>
  );
}
