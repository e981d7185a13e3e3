// The first and the last line of the screen.

import { joined, type Line, type Span, span } from '../../formats/drawing/line.js';
import { cellName } from '../../puzzle/layout.js';
import { clip, widthOf } from '../../view/fit.js';
import type { Screen } from '../../view/frame.js';
import { spelled } from '../../view/theme.js';
import type { Mode, Session } from '../session.js';

function stateOf({ playback, grid, speed }: Session): Span {
  const { player, stoppedBy, isPlaying } = playback;
  if (stoppedBy !== undefined && grid) return span(`stopped: ${cellName(stoppedBy, grid.layout)} changed`, 'assumed');
  if (isPlaying) return span(`▶ playing ${speed}×`, 'good');
  if (player.isSeeking) return span('▶ searching', 'good');
  return span(player.isAtEnd ? 'finished' : `paused ${speed}×`, 'strong');
}

export function headerLine(session: Session, { width, theme }: Screen): Line {
  const { playback, inputs, index, grid } = session;
  const { wording, algorithm } = playback.recording;
  if (session.mode.name === 'list') return [span('hornsplit watch', 'strong')];
  const trials = playback.trials.map(({ supposed }) => wording.tag(supposed)).join(', ');
  const setting = trials
    ? span(`what if ${trials}?`, 'assumed')
    : span(`${grid && !session.isLogic ? `${session.encoding} encoding · ` : ''}${algorithm}`, 'faint');
  const right = spelled([span('  '), setting, span('  '), stateOf(session)], theme);
  const place = inputs.length > 1 ? `${index + 1}/${inputs.length} ` : '';
  const room = width - widthOf(right) - place.length;
  const { name } = inputs[index];
  // The end of a long path says more than its start.
  const title = name.length > room ? `..${name.slice(name.length - room + 2)}` : name;
  const left = clip(spelled([span(place, 'faint'), span(title, 'strong')], theme), width - widthOf(right), '..');
  return [...left, span(' '.repeat(Math.max(0, width - widthOf(left) - widthOf(right)))), ...right];
}

type Hint = readonly [keys: string, action: string];

/** The keys that matter now, the most useful first. The help page has them all. */
function hintsFor({ mode, playback, grid, inputs, isLogic }: Session): Hint[] {
  const isOnPath = isLogic && playback.trials.length === 0;
  const onlyIf = (applies: unknown, hint: Hint): Hint[] => (applies ? [hint] : []);
  const play: Hint = ['space', playback.isMoving ? 'pause' : 'play'];
  const back: Hint = ['esc', 'back'];
  const hints: Record<Mode['name'], Hint[]> = {
    run: [
      play,
      ['←→', 'step'],
      ...onlyIf(playback.step.event.kind === 'deduce', ['x', 'prove it']),
      ['p', grid ? 'place' : 'mark'],
      ['s', isOnPath ? 'technique' : 'split'],
      ...onlyIf(grid, ['c', 'cell']),
      ...onlyIf(grid && !isOnPath, ['n', 'notation']),
      ...onlyIf(inputs.length > 1, ['[]', 'puzzle']),
      ['+-', 'speed'],
      ...onlyIf(grid && !isLogic, ['e', 'encoding']),
      ['m', 'method'],
      ['G', 'end'],
      ['g', 'start'],
    ],
    cursor: [
      ['←↑↓→', 'move'],
      ['w', 'why'],
      ['a', 'assume'],
      ['b', 'stop here'],
      back,
      ['1-9', 'why not'],
      play,
      [',.', 'step'],
    ],
    why: [['↑↓', 'follow the reasons'], ['←→', 'another digit'], back],
    assume: [['←→', 'choose'], ['enter', 'assume it'], back],
    list: [['↑↓', 'choose'], ['enter', 'watch it'], back],
    help: [back],
  };
  return [...onlyIf(playback.trials.length > 0 && !('value' in mode), ['u', 'take back']), ...hints[mode.name]];
}

export function footerLine(session: Session, { width, theme }: Screen): Line {
  if (session.notice !== undefined) return [span(session.notice, 'assumed')];
  const lineOf = (shown: readonly Hint[]): Line => {
    const all: Hint[] = [...shown, ['?', 'help'], ['q', 'quit']];
    const parts = all.map(([keys, action]) => [span(keys, 'heading'), span(` ${action}`)]);
    return spelled(joined(parts, span('  ')), theme);
  };
  const hints = hintsFor(session);
  while (hints.length > 0 && widthOf(lineOf(hints)) > width) hints.pop();
  return lineOf(hints);
}
