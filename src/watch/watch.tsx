import type { ReadStream } from 'node:tty';
import { type ReactElement, useEffect, useReducer } from 'react';
import { span } from '../formats/drawing/line.js';
import { showFullScreen } from '../terminal/full-screen.js';
import { Pane } from '../terminal/pane.js';
import { useKeys, useScreen } from '../terminal/screen.js';
import { footerLine, headerLine } from './bars.js';
import { press } from './keys.js';
import { Help, InputList } from './pages.js';
import { RunView } from './run-view.js';
import type { Session } from './session.js';

const FRAME_MILLISECONDS = 25;
/** After a longer gap, such as a suspension, playing does not rush to catch up. */
const LONGEST_TICK_MILLISECONDS = 250;
const SMALLEST = { columns: 60, rows: 16 };

/** Runs the clock while the playback moves, and draws again only when there is something new. */
function useClock(session: Session): void {
  const [, redraw] = useReducer((frames: number) => frames + 1, 0);
  const { playback } = session;
  const { isMoving } = playback;
  useEffect(() => {
    if (!isMoving) return undefined;
    let last = performance.now();
    const clock = setInterval(() => {
      const { step } = playback;
      const now = performance.now();
      playback.tick(Math.min(now - last, LONGEST_TICK_MILLISECONDS) * session.speed);
      last = now;
      if (playback.step !== step || !playback.isMoving) redraw();
    }, FRAME_MILLISECONDS);
    return () => clearInterval(clock);
  }, [session, playback, isMoving]);
}

export function Watch({ session }: { readonly session: Session }): ReactElement {
  const screen = useScreen();
  const { columns, rows, quit } = screen;
  useKeys((key) => (key === 'q' ? quit() : press(session, key)));
  useClock(session);
  if (columns + 1 < SMALLEST.columns || rows < SMALLEST.rows) {
    const plea = `Make the terminal at least ${SMALLEST.columns}×${SMALLEST.rows}, or press q to quit.`;
    return <Pane lines={[[span(plea)]]} width={columns} height={rows} isWrapped />;
  }
  const { mode, inputs } = session;
  const body = { width: columns, height: rows - 2 };
  return (
    <>
      <Pane lines={[headerLine(session, screen)]} width={columns} height={1} />
      {mode.name === 'help' && <Help {...body} />}
      {mode.name === 'list' && <InputList inputs={inputs} row={mode.row} {...body} />}
      {mode.name !== 'help' && mode.name !== 'list' && <RunView session={session} {...body} />}
      <Pane lines={[footerLine(session, screen)]} width={columns} height={1} />
    </>
  );
}

export const showWatch = (session: Session, keyboard: ReadStream, isAscii: boolean): Promise<void> =>
  showFullScreen(<Watch session={session} />, keyboard, isAscii);
