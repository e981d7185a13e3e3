// How far a learner has come in each lesson. Lessons go by their index.
import { LESSONS } from './lessons/lessons.js';
import { scriptOf } from './script.js';
import { Session } from './session.js';

export const WELCOME = [
  'Learn how a program solves Sudoku by logic, by making its steps yourself.',
  'You need no background, and each lesson takes a few minutes.',
];

export const SIDE_TRIPS = 'Lessons 3 to 6 are side trips, and each needs only 1 and 2.';

export const lessonTitle = (index: number): string => `Lesson ${index + 1}: ${LESSONS[index].title}`;

export class Course {
  private readonly sessions = new Map<number, Session>();

  /** A lesson that was left goes on where it was, and a finished one starts again. */
  open(index: number): Session {
    const earlier = this.sessions.get(index);
    return earlier && !earlier.isOver ? earlier : this.start(index);
  }

  /** A lesson after these answers. One that stands there already is kept, and with it its score. */
  resume(index: number, answers: readonly string[]): Session {
    const earlier = this.sessions.get(index);
    if (earlier && JSON.stringify(earlier.answers) === JSON.stringify(answers)) return earlier;
    const session = this.start(index);
    session.resume(answers);
    return session;
  }

  private start(index: number): Session {
    const { exercises } = LESSONS[index];
    const session = new Session(scriptOf(exercises), () => scriptOf(exercises));
    this.sessions.set(index, session);
    return session;
  }

  standingOf(index: number): 'begun' | 'done' | undefined {
    const session = this.sessions.get(index);
    if (!session) return undefined;
    return session.isOver ? 'done' : 'begun';
  }

  /** Undefined until the lesson is done. */
  resultOf(index: number): string | undefined {
    const session = this.sessions.get(index);
    return session?.isOver ? `Lesson ${index + 1} is done: ${session.score}.` : undefined;
  }
}
