// Lessons and exercises as plain text, with each question answered: for a pipe, a printer or a screen reader.

import { frameText, textOfLine } from '../view/frame.js';
import type { Theme } from '../view/theme.js';
import type { Scene } from './page.js';
import { fitted, sceneFrame, sceneSize } from './scene-frame.js';
import { type Exercise, scriptOf } from './script.js';
import { Session } from './session.js';
import { proseOf } from './spelling.js';

const WIDTH = 79;

const sceneText = (scene: Scene, theme: Theme): string =>
  frameText(sceneFrame(scene, { height: sceneSize(scene, theme).height, theme }), theme);

export function* handoutLines(title: string, exercises: Iterable<Exercise>, isAscii: boolean): Generator<string> {
  const theme = { hasColour: false, isAscii };
  const prose = (text: string | undefined): string[] => proseOf(text, 'plain', theme, WIDTH).map(textOfLine);
  yield* prose(title);
  let lastScene: string | undefined;
  let lastLead: string | undefined;
  for (const session = new Session(scriptOf(exercises)); !session.isOver; ) {
    const { scene, lead, text, question } = session.current.page;
    const drawn = sceneText(fitted(scene, WIDTH, theme), theme);
    if (drawn !== lastScene) yield* ['', drawn];
    for (const words of [lead === lastLead ? undefined : lead, text]) if (words) yield* ['', ...prose(words)];
    lastScene = drawn;
    lastLead = lead;
    if (question) {
      yield* ['', ...prose(`Question: ${question.prompt}`)];
      yield* prose(`Answer: ${question.answer}. ${question.judge(question.answer)}`);
    }
    session.submit(question?.answer ?? '');
  }
}
