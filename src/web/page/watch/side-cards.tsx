// The smaller cards under the step: the queue, the meters, the split tree and the recent steps.
import type { ReactNode } from 'react';
import { numeral } from '../../../support/english.js';
import type { Queue } from '../../../watch/panes/side.js';
import type { Meters } from '../../work/snapshot.js';
import { Card, Scrolls } from '../controls.js';
import { Details, inOrder, LineText, Text } from '../text.js';
import type { PartProps } from './props.js';

function QueueCard({ queue: { visiting, tags, length } }: { readonly queue: Queue }): ReactNode {
  return (
    <Card title="Queue" aside={`${numeral(length)} waiting`} className="queue">
      <ul className="chips">
        {visiting && (
          <li className="chip visiting">
            <Text>{`visiting ${visiting}`}</Text>
          </li>
        )}
        {inOrder(tags, (tag) => (
          <li className="chip">
            <Text>{tag}</Text>
          </li>
        ))}
        {length === 0 && !visiting && <li className="tone-faint">empty</li>}
      </ul>
    </Card>
  );
}

function MetersCard({ meters: { details, share, shareText } }: { readonly meters: Meters }): ReactNode {
  return (
    <Card title="Work" aside={shareText} className="meters">
      <div className={share > 1 ? 'meter over' : 'meter'}>
        <div style={{ width: `${100 * Math.min(1, share)}%` }} />
      </div>
      <Details details={details} />
    </Card>
  );
}

export function SideCards({ snapshot: { queue, meters, marked, tree, recent }, send }: PartProps): ReactNode {
  return (
    <>
      {(queue || meters) && (
        <div className="pair">
          {queue && <QueueCard queue={queue} />}
          {meters && <MetersCard meters={meters} />}
        </div>
      )}
      <div className="pair fills">
        {marked && (
          <Card title="Marked" aside={marked.counts}>
            <Scrolls label="Marked letters">
              <p className="marked">
                {marked.line.length > 0 ? <LineText line={marked.line} /> : <span className="note">none yet</span>}
              </p>
            </Scrolls>
          </Card>
        )}
        {tree && (
          <Card title="Tree" aside={tree.tally}>
            <Scrolls label="Split tree">
              <div className="branches">
                {inOrder(tree.rows, ({ indent, line }) => (
                  <p style={{ paddingLeft: `${0.8 * indent}rem` }}>
                    <LineText line={line} />
                  </p>
                ))}
              </div>
            </Scrolls>
          </Card>
        )}
        {!(marked && tree) && (
          <Card title="Recent steps">
            <Scrolls label="Recent steps">
              {recent.length === 0 && <p className="note">none yet</p>}
              {inOrder(recent, ({ index, sentence }) => (
                <button type="button" className="list-row" tabIndex={-1} onClick={() => send({ kind: 'step', index })}>
                  <span className="number">{numeral(index)}</span> <LineText line={[sentence]} />
                </button>
              ))}
            </Scrolls>
          </Card>
        )}
      </div>
    </>
  );
}
