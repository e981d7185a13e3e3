// Lessons and exercises as plain text, with each question answered: for a pipe, a printer or a screen reader.
import { stripVTControlCharacters } from 'node:util';
import { renderToString } from 'ink';
import { ScreenContext } from '../terminal/screen.js';
import type { Theme } from '../terminal/theme.js';
import type { Scene } from './page.js';
import { SceneView, sceneSize } from './scene-view.js';
import { type Exercise, scriptOf } from './script.js';
import { Session } from './session.js';
import { proseOf } from './spelling.js';

const WIDTH = 79;

function sceneText(scene: Scene, theme: Theme): string {
  const { width: columns, height: rows } = sceneSize(scene, theme);
  const view = (
    <ScreenContext value={{ columns, rows, theme, keyListeners: new Set(), quit: () => {} }}>
      <SceneView scene={scene} height={rows} />
    </ScreenContext>
  );
  return stripVTControlCharacters(renderToString(view, { columns })).replace(/ +$/gm, '');
}

export function* handoutLines(title: string, exercises: Iterable<Exercise>, isAscii: boolean): Generator<string> {
  const theme = { hasColour: false, isAscii };
  const prose = (text: string | undefined): string[] =>
    proseOf(text, 'plain', theme, WIDTH).map((line) =>
      line
        .map((part) => part.text)
        .join('')
        .trimEnd(),
    );
  yield* prose(title);
  let [lastScene, lastLead]: (string | undefined)[] = [];
  for (const session = new Session(scriptOf(exercises)); !session.isOver; ) {
    const { scene, lead, text, question } = session.current.page;
    const drawn = sceneText(scene, theme);
    if (drawn !== lastScene) yield* ['', drawn];
    for (const words of [lead === lastLead ? undefined : lead, text]) if (words) yield* ['', ...prose(words)];
    [lastScene, lastLead] = [drawn, lead];
    if (question) {
      yield* ['', ...prose(`Question: ${question.prompt}`)];
      yield* prose(`Answer: ${question.answer}. ${question.judge(question.answer)}`);
    }
    session.submit(question?.answer ?? '');
  }
}
