// The board and the panels of a lesson's page.
import type { ReactNode } from 'react';
import { gridLine } from '../../../formats/write-grid.js';
import type { BoardState, Panel, Scene } from '../../../tutor/page.js';
import { boardSvg } from '../../board-picture.js';
import { Board } from '../board.js';
import { Scrolls } from '../controls.js';
import { inOrder, Text } from '../text.js';

function SceneBoard({
  board: { puzzle, values, candidates = [], latest, lit },
}: {
  readonly board: BoardState;
}): ReactNode {
  const open = candidates.flatMap((left, cell) => (values[cell] === 0 ? left.map((value) => ({ cell, value })) : []));
  const forced = latest !== undefined && values[latest] !== 0 ? [latest] : [];
  const picture = { svg: boardSvg(puzzle, { grid: values, open }), emphases: { lit, forced } };
  return <Board puzzle={puzzle} picture={picture} label={`The grid, row by row: ${gridLine(values, puzzle)}`} />;
}

/** Its rows line up in columns of spaces, so they keep a font of even width. */
function ScenePanel({ panel: { title, rows } }: { readonly panel: Panel }): ReactNode {
  return (
    <section className="card panel">
      <h2>
        <Text>{title}</Text>
      </h2>
      <Scrolls label={title}>
        {inOrder(rows, ({ text, tone = 'plain' }) => (
          <div className={`panel-row ${tone}`}>
            <Text>{text || ' '}</Text>
          </div>
        ))}
      </Scrolls>
    </section>
  );
}

export function SceneView({ scene: { board, panels } }: { readonly scene: Scene }): ReactNode {
  if (!board && panels.length === 0) return null;
  return (
    <div className="lesson-scene">
      {board && <SceneBoard board={board} />}
      {inOrder(panels, (panel) => (
        <ScenePanel panel={panel} />
      ))}
    </div>
  );
}
