// One page of a lesson: its scene, and the dialogue beside it.
import { ArrowLeft, ChevronLeft, ChevronRight, Lightbulb } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { Conversation, FRAME_MILLISECONDS, praiseRemark, type Remark } from '../../../tutor/conversation.js';
import { TEXT_BOARD_KEY } from '../../../tutor/page.js';
import type { Session } from '../../../tutor/session.js';
import { Button } from '../controls.js';
import { wantsLessMotion } from '../motion.js';
import { inOrder, Text } from '../text.js';
import { useKeys } from '../use-keys.js';
import { SceneView } from './scene-view.js';

const BOARD_KEY = 'The givens are bold, placed digits are blue, and candidates are small.';

function RemarkLine({ remark: { opening, tone, text } }: { readonly remark: Remark }): ReactNode {
  return (
    <p className={`callout ${tone}`}>
      <strong>{opening}</strong> <Text>{text}</Text>
    </p>
  );
}

interface LessonViewProps {
  readonly title: string;
  readonly session: Session;
  readonly onAnswer: () => void;
  readonly onLeave: () => void;
}

export function LessonView({ title, session, onAnswer, onLeave }: LessonViewProps): ReactNode {
  const [conversation] = useState(() => new Conversation(session));
  const [typed, setTyped] = useState('');
  const field = useRef<HTMLInputElement>(null);
  // The conversation changes in place, as it does in the terminal, so each change is followed by a redraw.
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const { turn, remark, isLookingBack } = conversation;
  const { page, number, praise } = turn;
  const isAnimating = conversation.isAnimating && !wantsLessMotion();
  const isAsking = page.question !== undefined && !isLookingBack;

  useEffect(() => {
    if (!isAnimating) return undefined;
    const timer = setInterval(() => {
      conversation.nextFrame();
      redraw();
    }, FRAME_MILLISECONDS);
    return () => clearInterval(timer);
  }, [conversation, isAnimating]);

  const act = (change: () => void) => (): void => {
    change();
    redraw();
  };
  const back = act(() => conversation.turnPages(-1));
  const help = (give: () => void): (() => void) =>
    act(() => {
      give();
      field.current?.focus();
    });
  const showHint = help(() => conversation.showHint());
  const goOn = act(() => {
    if (isLookingBack) conversation.turnPages(1);
    else if (!isAsking || typed.trim() !== '') {
      conversation.submit(typed);
      setTyped('');
      onAnswer();
    }
  });
  const actions: Readonly<Record<string, () => void>> = {
    escape: onLeave,
    left: back,
    '?': showHint,
    right: goOn,
    enter: goOn,
    space: goOn,
  };
  useKeys((key) => {
    actions[key]?.();
    return key in actions;
  });

  function pressInField(event: KeyboardEvent): void {
    const action = { Escape: onLeave, '?': showHint, ArrowLeft: typed === '' ? back : undefined }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  const paragraphs = [page.lead, page.text].flatMap(
    (text) => text?.replace(TEXT_BOARD_KEY, BOARD_KEY).split('\n') ?? [],
  );
  const { pageCount } = session;
  return (
    <div className="lesson">
      <div className="input-bar">
        <Button look="quiet" icon={ArrowLeft} label="All lessons" onClick={onLeave} />
        <h1>{title}</h1>
        <div className="row pager">
          <Button
            look="quiet"
            icon={ChevronLeft}
            label="Look back"
            disabled={turn === session.turns[0]}
            onClick={back}
          />
          {`Page ${number}${pageCount ? ` of ${pageCount}` : ''}`}
          <Button look="quiet" icon={ChevronRight} label="Look forward" disabled={!isLookingBack} onClick={goOn} />
        </div>
      </div>
      <div className="meter">{pageCount && <div style={{ width: `${(100 * number) / pageCount}%` }} />}</div>
      <div className="lesson-body">
        <SceneView scene={isAnimating ? conversation.scene : page.scene} />
        <form
          className="card dialogue"
          onSubmit={(event) => {
            event.preventDefault();
            goOn();
          }}
        >
          <div id="words" className="words" aria-live="polite">
            {praise && <RemarkLine remark={praiseRemark(praise)} />}
            {inOrder(paragraphs, (paragraph) => (
              <p>
                <Text>{paragraph}</Text>
              </p>
            ))}
            {page.question && (
              <p className="prompt" id="prompt">
                <Text>{page.question.prompt}</Text>
              </p>
            )}
            {isLookingBack && turn.answer && <p className="note">{`You answered: ${turn.answer}`}</p>}
          </div>
          {isAsking ? (
            <>
              <div className="row answer">
                <input
                  ref={field}
                  aria-labelledby="prompt"
                  // biome-ignore lint/a11y/noAutofocus: answering is all that there is to do on this page
                  autoFocus
                  autoCapitalize="off"
                  autoComplete="off"
                  spellCheck={false}
                  value={typed}
                  onChange={({ target }) => setTyped(target.value)}
                  onKeyDown={pressInField}
                />
                <Button look="primary" type="submit">
                  Answer
                </Button>
              </div>
              <div role="status">{remark && <RemarkLine remark={remark} />}</div>
              <div className="row">
                <Button look="quiet" icon={Lightbulb} onClick={showHint}>
                  Give a hint
                </Button>
                <Button look="quiet" onClick={help(() => conversation.showAnswer())}>
                  Show an answer
                </Button>
              </div>
            </>
          ) : (
            <Button look="primary" type="submit" aria-describedby="words" autoFocus>
              Go on
            </Button>
          )}
        </form>
      </div>
    </div>
  );
}
