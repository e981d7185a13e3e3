// The tutor on a terminal: the menu and its lessons, or practice.
import type { ReadStream } from 'node:tty';
import { type ReactElement, useState } from 'react';
import { showFullScreen } from '../terminal/full-screen.js';
import { useScreen } from '../terminal/screen.js';
import { LESSONS } from './lessons/lessons.js';
import { Menu } from './menu.js';
import { PageView } from './page-view.js';
import { type Exercise, scriptOf } from './script.js';
import { Session } from './session.js';

const sessionOf = (index: number): Session => new Session(scriptOf(LESSONS[index].exercises));

function Lessons({ first }: { readonly first?: number }): ReactElement {
  const [sessions] = useState(() => new Map(first === undefined ? [] : [[first, sessionOf(first)]]));
  const [selected, setSelected] = useState(first ?? 0);
  const [isOpen, setIsOpen] = useState(first !== undefined);
  const [news, setNews] = useState<string>();
  const session = sessions.get(selected);

  // A lesson that was left goes on where it was, and a finished one starts again.
  function open(): void {
    if (!session || session.isOver) sessions.set(selected, sessionOf(selected));
    setIsOpen(true);
  }

  function leave(): void {
    setIsOpen(false);
    setNews(session?.isOver ? `Lesson ${selected + 1} is done: ${session.score}.` : undefined);
    if (session?.isOver) setSelected(Math.min(selected + 1, LESSONS.length - 1));
  }

  if (!isOpen || !session) return <Menu {...{ sessions, selected, news }} onSelect={setSelected} onOpen={open} />;
  const title = `Lesson ${selected + 1}: ${LESSONS[selected].title}`;
  return <PageView title={title} session={session} wayOut="menu" onLeave={leave} />;
}

function Practice({ title, session }: { readonly title: string; readonly session: Session }): ReactElement {
  const { quit } = useScreen();
  return <PageView title={title} session={session} wayOut="quit" onLeave={quit} />;
}

/** Starts at the lesson with index `first`, or at the menu. */
export const showLessons = (first: number | undefined, keyboard: ReadStream, isAscii: boolean): Promise<void> =>
  showFullScreen(<Lessons first={first} />, keyboard, isAscii);

/** Resolves with the learner's score, in words. */
export async function showPractice(
  title: string,
  exercises: Iterable<Exercise>,
  keyboard: ReadStream,
  isAscii: boolean,
): Promise<string> {
  const session = new Session(scriptOf(exercises));
  await showFullScreen(<Practice title={title} session={session} />, keyboard, isAscii);
  return session.score;
}
