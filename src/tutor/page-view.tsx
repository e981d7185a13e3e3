// One session on the screen: its current page, or an earlier one that the learner looks back at.
import { type ReactElement, useEffect, useState } from 'react';
import { type Line, span } from '../formats/drawing/line.js';
import { Pane } from '../terminal/pane.js';
import { type Key, useKeys, useScreen } from '../terminal/screen.js';
import { quoted } from './answers.js';
import { dialogueLines, type Remark } from './dialogue.js';
import { edited, type Field, fieldLine, fieldWith, textOf } from './field.js';
import type { Page, Scene } from './page.js';
import { SceneView, sceneSize } from './scene-view.js';
import type { Session } from './session.js';

const FRAME_MILLISECONDS = 120;
/** The title above and the keys below. */
const FRAME_ROWS = 2;
/** With more rows than this for the dialogue, a scene counts as short. */
const AMPLE_ROOM = 11;
const SCROLL_ROWS = 3;

interface Props {
  readonly title: string;
  readonly session: Session;
  /** Where Escape leads, in a word. */
  readonly wayOut: string;
  readonly onLeave: () => void;
}

interface State {
  /** How many pages back the learner is looking. */
  readonly back: number;
  readonly field: Field;
  readonly remark?: Remark;
  readonly scrolled?: number;
}

const wrongRemark = (typed: string, why: string): Remark => ({
  opening: `Not quite (${quoted(typed)}).`,
  text: why,
  tone: 'bad',
});

const FRESH: State = { back: 0, field: fieldWith('') };

function useAnimation(page: Page): Scene {
  const [shown, setShown] = useState({ page, frame: 0 });
  const frame = shown.page === page ? shown.frame : 0;
  useEffect(() => {
    if (frame >= (page.frames?.length ?? 0)) return undefined;
    const timer = setTimeout(() => setShown({ page, frame: frame + 1 }), FRAME_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [page, frame]);
  return page.frames?.[frame] ?? page.scene;
}

function afterKey(state: State, key: Key, session: Session): State {
  const { question } = session.current.page;
  const typed = textOf(state.field);
  if (key === 'left' && typed === '') return { ...FRESH, back: Math.min(state.back + 1, session.turns.length - 1) };
  if (state.back > 0) return ['right', 'enter', 'space'].includes(key) ? { ...FRESH, back: state.back - 1 } : state;
  if (!question && !['right', 'enter', 'space'].includes(key)) return state;
  if (!question || (key === 'enter' && typed.trim() !== '')) {
    const text = session.submit(typed);
    return { ...FRESH, scrolled: state.scrolled, remark: text === undefined ? text : wrongRemark(typed, text) };
  }
  if (key !== '?' && key !== 'tab') return { ...state, field: edited(state.field, key) };
  session.help();
  const [opening, text] = key === '?' ? ['Hint:', question.hint] : ['One right answer:', question.answer];
  return { ...state, remark: { opening, text, tone: 'assumed' } };
}

const scrolledBy = (state: State, share: number): State => ({
  ...state,
  scrolled: Math.max(0, Math.min(1, (state.scrolled ?? 0) + share)),
});

function keysOf(page: Page, isPast: boolean): string[] {
  if (isPast) return ['Looking back', '→ forward'];
  return page.question ? ['Enter answer', '? hint', 'Tab show an answer'] : ['Enter go on'];
}

export function PageView({ title, session, wayOut, onLeave }: Props): ReactElement {
  const { columns: width, rows, theme } = useScreen();
  const [state, setState] = useState(FRESH);
  const turn = session.turns[session.turns.length - 1 - state.back];
  const scene = useAnimation(turn.page);
  const whole = sceneSize(turn.page.scene, theme);
  const field: Line = state.back > 0 ? [span('> ', 'accent'), span(turn.answer ?? '')] : fieldLine(state.field, width);
  const room = rows - FRAME_ROWS - whole.height;
  const lines = dialogueLines(turn, { theme, width, room, field, remark: state.remark });
  const height = Math.max(0, Math.min(whole.height, rows - FRAME_ROWS - lines.length));
  const hidden = whole.height - height;
  // Only a short scene gets a blank line above it, so that a board does not jump as the words below it change.
  const margin = room > AMPLE_ROOM && lines.length < room ? 1 : 0;

  useKeys((key) => {
    const step = { up: -SCROLL_ROWS, down: SCROLL_ROWS, pageup: -height, pagedown: height }[key];
    if (step === undefined) setState(afterKey(state, key, session));
    else if (hidden > 0) setState(scrolledBy(state, step / hidden));
    if (key === 'escape' || session.isOver) onLeave();
  });

  const keys = [...keysOf(turn.page, state.back > 0), hidden > 0 ? '↑↓ scroll for more' : '← back', `Esc ${wayOut}`];
  const heading = [span(title, 'strong'), span(`   page ${turn.number}`, 'faint')];
  if (whole.width > width) heading.unshift(span(`Widen to ${whole.width + 1} columns to see it all. `, 'bad'));
  return (
    <>
      <Pane lines={[heading]} width={width} height={1 + margin} />
      <SceneView scene={scene} height={height} scrolled={hidden > 0 ? state.scrolled : undefined} />
      <Pane
        lines={lines.slice(height + FRAME_ROWS - rows)}
        width={width}
        height={rows - FRAME_ROWS - height - margin}
      />
      <Pane lines={[[span(keys.join('   '), 'faint')]]} width={width} height={1} />
    </>
  );
}
