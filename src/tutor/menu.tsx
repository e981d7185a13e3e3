import type { ReactElement } from 'react';
import { type Line, span, windowStart } from '../formats/drawing/line.js';
import { Pane } from '../terminal/pane.js';
import { useKeys, useScreen } from '../terminal/screen.js';
import { lessonRow } from './lessons/find.js';
import { LESSONS } from './lessons/lessons.js';
import type { Session } from './session.js';

interface Props {
  /** For each lesson that has been opened, how far it has come. */
  readonly sessions: ReadonlyMap<number, Session>;
  readonly selected: number;
  readonly news?: string;
  readonly onSelect: (index: number) => void;
  readonly onOpen: () => void;
}

export function Menu({ sessions, selected, news, onSelect, onOpen }: Props): ReactElement {
  const { columns, rows, quit } = useScreen();
  const count = LESSONS.length;
  useKeys((key) => {
    if (key === 'escape' || key === 'q') quit();
    else if (key === 'enter' || key === 'space') onOpen();
    else if (key === 'up' || key === 'k') onSelect((selected + count - 1) % count);
    else if (key === 'down' || key === 'j') onSelect((selected + 1) % count);
    else if (/^\d$/.test(key)) onSelect((Number(key) + count - 1) % count);
  });
  const entries = LESSONS.map((_, index): Line => {
    const session = sessions.get(index);
    return [
      span(`${index === selected ? '▸' : ' '}${lessonRow(index)}`, index === selected ? 'cursor' : 'plain'),
      span(session ? (session.isOver ? '  done' : '  begun') : '', 'good'),
    ];
  });
  const lines = [
    [span('hornsplit tutor', 'strong')],
    [],
    [span('Learn unit propagation and SplitHornSAT by doing them. You need no background.')],
    [span('Each lesson takes a few minutes, and builds on those before it.')],
    [],
    ...entries,
    [],
    [span(news ?? '', 'good')],
    [span('For more exercises, run: hornsplit tutor --practice', 'faint')],
  ];
  const first = windowStart(lines.indexOf(entries[selected]), rows - 1, lines.length);
  return (
    <>
      <Pane lines={lines.slice(first)} width={columns} height={rows - 1} />
      <Pane lines={[[span('↑↓ choose   Enter start   Esc quit', 'faint')]]} width={columns} height={1} />
    </>
  );
}
