// The live view. The session runs in a thread: keys and clicks go there as commands, and snapshots come back.
import { type ReactNode, useLayoutEffect, useState } from 'react';
import type { Input } from '../../../explain/recording.js';
import { textOfLine } from '../../../view/frame.js';
import type { Moment } from '../../place.js';
import type { Command } from '../../work/commands.js';
import type { Snapshot } from '../../work/snapshot.js';
import type { WatchCommand, WatchStart } from '../../work/watch.js';
import { Board } from '../board.js';
import { Button, Pending, Working } from '../controls.js';
import { Dialog } from '../dialog.js';
import { wantsLessMotion } from '../motion.js';
import { useJob } from '../use-job.js';
import { useKeys } from '../use-keys.js';
import { CellCard } from './cell-card.js';
import { ClausesCard, GraphCard } from './formula-cards.js';
import { Help } from './help.js';
import { Settings } from './settings.js';
import { SideCards } from './side-cards.js';
import { StepCard, WhatIfBar } from './step-card.js';
import { Transport } from './transport.js';
import { useViewFocus } from './use-view-focus.js';

/** The bar above the view answers these, for every view. */
const KEYS_OF_INPUT_BAR = ['[', ']', 'o'];

/** What to do next, where a newcomer could be at a loss. */
function adviceFor({ index, extent, board, isMoving }: Snapshot): string | undefined {
  if (isMoving) return undefined;
  if (index === 0) return 'Press play, or go one step at a time with the arrows.';
  const isAtEnd = extent.isWhole && index === extent.last;
  return isAtEnd && board ? 'Choose any cell to see its reasons, or drag the time line back.' : undefined;
}

/** What a screen reader says. It keeps quiet while steps come faster than speech. */
function announcementOf({ isMoving, isSearching, speed, cell, step }: Snapshot): string {
  if (isSearching || (isMoving && speed > 1)) return '';
  if (!cell) return step.sentence.text;
  const about = cell.reasons ? [cell.reasons.sentence] : cell.lines.map(textOfLine);
  const choice = cell.values.find(({ value }) => cell.isAssuming && value === cell.chosen);
  return choice ? `Enter assumes ${choice.name}.` : [cell.title, ...about].join('\n');
}

interface WatchViewProps {
  readonly input: Input;
  /** Where it starts. After that the session leads, and `onMoment` hears where it is. */
  readonly moment: Moment | undefined;
  readonly isOfHint?: boolean;
  readonly onMoment: (moment: Moment) => void;
  readonly onQuit: () => void;
}

export function WatchView({ input, moment, isOfHint, onMoment, onQuit }: WatchViewProps): ReactNode {
  const [start, setStart] = useState<WatchStart>({ input, moment, isOfHint, isStill: wantsLessMotion() });
  const [isHelpShown, setHelpShown] = useState(false);
  const job = useJob('watch', start, ({ report }) => report && onMoment(report.moment));
  const snapshot = job.report;
  const send = (command: Command): void => job.send(command);

  // The next snapshot is asked for only now, so that a fast run cannot bury the page in them.
  useLayoutEffect(() => job.send({ kind: 'drawn' } satisfies WatchCommand));

  function showHelp(): void {
    if (snapshot?.isMoving) send({ kind: 'button', key: 'space' });
    setHelpShown(true);
  }

  useKeys((key) => {
    const isForScrolling = key.startsWith('page') && !snapshot?.cell;
    if (isForScrolling || KEYS_OF_INPUT_BAR.includes(key)) return false;
    if (key === '?') showHelp();
    else if (key === 'q') onQuit();
    else send({ kind: 'key', key });
    return true;
  });

  const focusProps = useViewFocus(snapshot !== undefined);

  if (!snapshot) {
    const startPlainly = (): void => setStart({ ...start, moment: undefined });
    return (
      <div className="message">
        <Pending job={{ ...job, retry: startPlainly }} doing="Preparing the run" />
        {job.fault !== undefined && start.moment && <Button onClick={startPlainly}>Start from the beginning</Button>}
      </div>
    );
  }
  const { board, cell, clauses, graph, step, notice } = snapshot;
  const hasIndices = 'puzzle' in input && !input.puzzle.layout.lattice && !snapshot.moment.isPlayerNotation;
  return (
    <div className="watch" {...focusProps}>
      <div className="stage">
        <div className="scene">
          {board && 'puzzle' in input && (
            <Board
              puzzle={input.puzzle}
              picture={board}
              label="The board. Space plays, the arrow keys step, and c shows the cell cursor."
              onPick={(picked) => send({ kind: 'cell', cell: picked })}
            />
          )}
          {clauses && <ClausesCard clauses={clauses} />}
          {graph && <GraphCard graph={graph} />}
        </div>
        <div className="side">
          <Settings snapshot={snapshot} isOfHint={isOfHint} send={send} onHelp={showHelp} onQuit={onQuit} />
          {snapshot.isPreparing && <Working doing="Preparing the run" onStop={job.stop} />}
          <WhatIfBar snapshot={snapshot} send={send} />
          <p className={notice ? 'callout' : 'unseen'} role="status">
            {notice}
          </p>
          {cell ? (
            <CellCard cell={cell} send={send} />
          ) : (
            <StepCard step={step} hasIndices={hasIndices} advice={adviceFor(snapshot)} send={send} />
          )}
          {!cell && <SideCards snapshot={snapshot} send={send} />}
        </div>
      </div>
      <Transport snapshot={snapshot} send={send} />
      <p className="unseen" aria-live="polite" aria-atomic>
        {announcementOf(snapshot)}
      </p>
      {isHelpShown && (
        <Dialog title="Keys and words" onClose={() => setHelpShown(false)}>
          <Help />
        </Dialog>
      )}
    </div>
  );
}
