// The menu of lessons, or the lesson that is open.
import { Dices } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { drawSeed } from '../../../support/random.js';
import { type Course, lessonTitle, SIDE_TRIPS, WELCOME } from '../../../tutor/course.js';
import { findLesson, routeSentence } from '../../../tutor/lessons/find.js';
import { LESSONS, SHORT_ROUTE } from '../../../tutor/lessons/lessons.js';
import { endlessPractice, SEEDS_TO_DRAW_FROM } from '../../../tutor/practice.js';
import { scriptOf } from '../../../tutor/script.js';
import { Session } from '../../../tutor/session.js';
import type { Place, Study } from '../../place.js';
import { Button } from '../controls.js';
import { LessonView } from './lesson-view.js';

interface TutorViewProps {
  readonly course: Course;
  readonly study: Study | undefined;
  readonly go: (change: Partial<Place>) => void;
  readonly note: (change: Partial<Place>) => void;
}

function sessionFor({ subject, answers }: Study, course: Course): Session {
  if ('lesson' in subject) return course.resume(findLesson(subject.lesson), answers);
  const session = new Session(scriptOf(endlessPractice(subject.seed)));
  session.resume(answers);
  return session;
}

const titleOf = ({ subject }: Study): string =>
  'lesson' in subject ? lessonTitle(findLesson(subject.lesson)) : `Practice, with the seed ${subject.seed}`;

const studyOf = (index: number, course: Course): Study => ({
  subject: { lesson: LESSONS[index].name },
  answers: [...course.open(index).answers],
});

function Studying({ course, study, go, note }: TutorViewProps & { readonly study: Study }): ReactNode {
  const [session] = useState(() => sessionFor(study, course));
  const { subject } = study;
  const index = 'lesson' in subject ? findLesson(subject.lesson) : undefined;
  const leave = (): void => go({ study: undefined });
  if (index === undefined || !session.isOver) {
    return (
      <LessonView
        title={titleOf(study)}
        session={session}
        onAnswer={() => note({ study: { subject, answers: [...session.answers] } })}
        onLeave={leave}
      />
    );
  }
  return (
    <section className="card message">
      <h1>{lessonTitle(index)}</h1>
      <p role="status">{course.resultOf(index)}</p>
      <div className="row">
        {index + 1 < LESSONS.length && (
          <Button look="primary" autoFocus onClick={() => go({ study: studyOf(index + 1, course) })}>
            Next lesson
          </Button>
        )}
        <Button onClick={leave}>All lessons</Button>
      </div>
    </section>
  );
}

export function TutorView(props: TutorViewProps): ReactNode {
  const { course, study, go } = props;
  if (study) return <Studying key={JSON.stringify(study.subject)} {...props} study={study} />;
  const practise = (): void => go({ study: { subject: { seed: drawSeed(SEEDS_TO_DRAW_FROM) }, answers: [] } });
  return (
    <div className="lessons">
      <div className="intro">
        <h1>Learn it by doing it</h1>
        <p>{WELCOME.join(' ')}</p>
        <p className="note">{`${routeSentence()} ${SIDE_TRIPS}`}</p>
      </div>
      <ol>
        {LESSONS.map((lesson, index) => (
          <li key={lesson.name}>
            <button type="button" className="card lesson-card" onClick={() => go({ study: studyOf(index, course) })}>
              <span className={SHORT_ROUTE.includes(lesson) ? 'badge on-route' : 'badge'}>{index + 1}</span>
              <span>
                <strong>{lesson.title}</strong>
                <span className="note">
                  {[SHORT_ROUTE.includes(lesson) && 'short route', course.standingOf(index)]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
              </span>
            </button>
          </li>
        ))}
        <li>
          <button type="button" className="card lesson-card" onClick={practise}>
            <span className="badge">
              <Dices size={18} aria-hidden />
            </span>
            <span>
              <strong>Practice</strong>
              <span className="note">exercises without end</span>
            </span>
          </button>
        </li>
      </ol>
    </div>
  );
}
