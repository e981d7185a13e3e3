// The first and the last line of the screen.

import { joined, type Line, type Span, span } from '../formats/drawing/line.js';
import { cellName } from '../puzzle/layout.js';
import { spelled } from '../terminal/pane.js';
import type { Screen } from '../terminal/screen.js';
import { clip, widthOf } from '../view/fit.js';
import type { Mode, Session } from './session.js';

function stateOf({ playback, grid, speed }: Session): Span {
  const { player, stoppedBy, isPlaying } = playback;
  if (stoppedBy !== undefined && grid) return span(`stopped: ${cellName(stoppedBy, grid.size)} changed`, 'assumed');
  if (isPlaying) return span(`▶ playing ${speed}×`, 'good');
  if (player.isSeeking) return span('▶ searching', 'good');
  return span(player.isAtEnd ? 'finished' : `paused ${speed}×`, 'strong');
}

export function headerLine(session: Session, { columns: width, theme }: Screen): Line {
  const { playback, inputs, index, grid } = session;
  const { wording, algorithm } = playback.recording;
  if (session.mode.name === 'list') return [span('hornsplit watch', 'strong')];
  const trials = playback.trials.map((literal) => wording.tag(literal)).join(', ');
  const setting = trials
    ? span(`what if ${trials}?`, 'assumed')
    : span(`${grid ? `${grid.encoding} encoding · ` : ''}${algorithm}`, 'faint');
  const right = spelled([span('  '), setting, span('  '), stateOf(session)], theme);
  const place = inputs.length > 1 ? `${index + 1}/${inputs.length} ` : '';
  const room = width - widthOf(right) - place.length;
  const { name } = inputs[index];
  // The end of a long path says more than its start.
  const title = name.length > room ? `..${name.slice(name.length - room + 2)}` : name;
  const left = clip(spelled([span(place, 'faint'), span(title, 'strong')], theme), width - widthOf(right), '..');
  return [...left, span(' '.repeat(Math.max(0, width - widthOf(left) - widthOf(right)))), ...right];
}

/** Each is the keys, a space, and what they do. The first ones matter most. */
const HINTS: Record<Mode['name'], readonly string[]> = {
  run: [
    'space play',
    '←→ step',
    'p place',
    's split',
    'c cell',
    '+- speed',
    'e encoding',
    'm method',
    'G end',
    'g start',
  ],
  cursor: ['←↑↓→ move', 'w why', 'a assume', 'b stop here', 'esc back', '1-9 why not', 'space play', ',. step'],
  why: ['↑↓ follow the reasons', '←→ another digit', 'esc back'],
  assume: ['←→ choose', 'enter assume it', 'esc back'],
  list: ['↑↓ choose', 'enter watch it', 'esc back'],
  help: ['esc back'],
};

export function footerLine({ mode, notice, playback, grid, inputs }: Session, { columns: width, theme }: Screen): Line {
  if (notice !== undefined) return [span(notice, 'assumed')];
  let hints = HINTS[mode.name].map((hint) => (playback.isMoving ? hint.replace('play', 'pause') : hint));
  if (!grid) hints = hints.filter((hint) => !/^[ce] /.test(hint)).map((hint) => hint.replace('place', 'mark'));
  if (mode.name === 'run' && inputs.length > 1) hints.splice(5, 0, '[] puzzle');
  if (playback.trials.length > 0 && !('digit' in mode)) hints.unshift('u take back');
  const lineOf = (shown: readonly string[]): Line => {
    const parts = [...shown, '? help', 'q quit'].map((hint) => {
      const gap = hint.indexOf(' ');
      return [span(hint.slice(0, gap), 'heading'), span(hint.slice(gap))];
    });
    return spelled(joined(parts, span('  ')), theme);
  };
  while (hints.length > 0 && widthOf(lineOf(hints)) > width) hints.pop();
  return lineOf(hints);
}
