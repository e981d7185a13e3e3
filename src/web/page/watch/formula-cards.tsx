// What a formula has in place of a board: its clauses with their counters, and its pebbling graph.
import type { ReactNode } from 'react';
import { printable } from '../../../formats/plain-text.js';
import { chevron, type Point } from '../../../formats/svg/shapes.js';
import type { ClauseWindow } from '../../../watch/panes/clause-list.js';
import type { DrawnGraph } from '../../work/pebbling.js';
import { Card, Scrolls } from '../controls.js';
import { revealInList } from '../motion.js';
import { inOrder, LineText } from '../text.js';

const STATE_TONES = { holds: 'tone-good', fails: 'tone-bad', open: '' } as const;
const ARROWHEAD = 8;
/** The graph shrinks to fit its card, but no further than this. Then it scrolls. */
const SMALLEST_SCALE = 0.6;

export function ClausesCard({ clauses: { title, rows } }: { readonly clauses: ClauseWindow }): ReactNode {
  return (
    <Card title={title} className="fills">
      <Scrolls label="Clauses and their counters">
        <table className="clauses">
          <thead>
            <tr>
              <td colSpan={2} />
              <th scope="col">premises left</th>
              <th scope="col">heads left</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {inOrder(rows, ({ label, premises, heads, implication, isCurrent, state }) => (
              <tr aria-current={isCurrent} ref={isCurrent ? revealInList : undefined}>
                <td className="label">{label}</td>
                <td className="formula">
                  <LineText line={implication} />
                </td>
                <td className="counter">{premises}</td>
                <td className="counter">{heads}</td>
                <td className={`state ${STATE_TONES[state]}`}>{state === 'open' ? '' : state}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolls>
    </Card>
  );
}

/** A curve that is drawn towards each bend of an edge, and ends in an arrowhead. */
function edgePath(bends: DrawnGraph['edges'][number]['points']): string {
  const points = bends.map(({ x, y }): Point => [x, y]);
  const tip = points[points.length - 1];
  const curves = points.slice(1, -1).map(([x, y], index) => {
    const next = points[index + 2];
    return `Q${x},${y} ${next === tip ? tip : [(x + next[0]) / 2, (y + next[1]) / 2]}`;
  });
  return `M${points[0]}${curves.join('')}M${chevron(points[points.length - 2], tip, ARROWHEAD).join('L')}`;
}

export function GraphCard({ graph }: { readonly graph: DrawnGraph | string }): ReactNode {
  if (typeof graph === 'string') return <p className="note aside">{graph}</p>;
  const { width, height, vertices, edges, pebbles, current } = graph;
  const pebbled = vertices.filter((_, index) => pebbles[index]).map(({ name }) => name);
  const legend = (
    <ul className="legend">
      <li className="placed">has a pebble</li>
    </ul>
  );
  return (
    <Card title="Pebbling graph" aside={legend} className="graph">
      <Scrolls label="Pebbling graph">
        <svg
          viewBox={`0 0 ${width} ${height}`}
          style={{ minWidth: SMALLEST_SCALE * width, minHeight: SMALLEST_SCALE * height, maxWidth: 1.3 * width }}
          role="img"
          aria-label={printable(`The pebbles are on ${pebbled.join(', ')}.`)}
        >
          {inOrder(edges, ({ label, labelAt, points }) => (
            <g className={current.includes(label) ? 'edge current' : 'edge'}>
              <path d={edgePath(points)} />
              <text {...labelAt}>{label}</text>
            </g>
          ))}
          {inOrder(vertices, ({ name, x, y, width, height, literal }, index) => (
            <g className={pebbles[index] ? 'vertex pebbled' : 'vertex'}>
              <rect
                x={x - width / 2}
                y={y - height / 2}
                width={width}
                height={height}
                rx={literal === undefined ? 6 : height / 2}
              />
              <text x={x} y={y}>
                {printable(name)}
              </text>
            </g>
          ))}
        </svg>
      </Scrolls>
    </Card>
  );
}
