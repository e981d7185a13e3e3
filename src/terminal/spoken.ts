// `watch` for a screen reader: no drawing, and one sentence for each step.
import type { ReadStream } from 'node:tty';
import { sentenceOf } from '../explain/words/sentence.js';
import { printable } from '../formats/plain-text.js';
import type { Key } from '../view/frame.js';
import { RUN_BINDINGS } from '../watch/keys.js';
import type { Session } from '../watch/session.js';
import { listenForKeys } from './keyboard.js';

const KEYS =
  'Space or right arrow: next step. Left arrow: back. P: next placement. S: next split or conflict. ' +
  'Home and End: start and end. E: encoding. M: method. Square brackets: other puzzles. Q: quit.';
const SPOKEN_KEYS: readonly Key[] = ['right', '.', 'left', ',', 'p', 's', 'home', 'g', 'end', 'G', 'e', 'm', '[', ']'];

const say = (text: string): boolean => process.stdout.write(`${printable(text)}\n`);

/** It never plays by itself, since speech could not keep up. Resolves with the key that ended it. */
export function speakWatch(session: Session, keyboard: ReadStream): Promise<Key> {
  let pending: NodeJS.Immediate | undefined;
  function sayStep(): void {
    const { playback } = session;
    if (playback.player.isSeeking) {
      playback.tick(0);
      pending = setImmediate(sayStep);
      return;
    }
    const { step, recording } = playback;
    if (session.notice) say(session.notice);
    if (step.index === 0) say(`${session.inputs[session.index].name}, by ${recording.algorithm}.`);
    say(`Step ${step.index}. ${sentenceOf(step, recording.wording)}`);
  }
  return new Promise((resolve) => {
    const stopListening = listenForKeys(keyboard, (pressed) => {
      const key = pressed === 'space' ? 'right' : pressed;
      clearImmediate(pending);
      session.notice = undefined;
      session.playback.pause();
      if (key === 'q' || key === 'ctrl-c') {
        stopListening();
        resolve(key);
      } else if (SPOKEN_KEYS.includes(key)) {
        RUN_BINDINGS.find(({ keys }) => keys.includes(key))?.act(session, key);
        sayStep();
      } else say(KEYS);
    });
    say(KEYS);
    sayStep();
  });
}
