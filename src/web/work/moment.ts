// From a session to the moment that a link holds, and back.

import { InputError } from '../../support/input-error.js';
import { reasonsAtCursor } from '../../watch/cell-keys.js';
import type { Session } from '../../watch/session.js';
import { cellDigitsOf, cellValuesOf, type Moment, type WhatIf } from '../place.js';

export function momentOf(session: Session): Moment {
  const { playback, grid, mode, cursor } = session;
  const [run, ...nested] = playback.players;
  const whatIfs = playback.trials.map(({ supposed, isProof }, index): WhatIf => {
    const step = nested[index].step.index;
    if (isProof || !grid) return { step };
    const { cell, value } = grid.problem.candidateOf(supposed);
    return { assumed: cellDigitsOf(cell, [value], grid.layout), step };
  });
  const asked = mode.name === 'why' ? [mode.value] : [];
  return {
    algorithm: playback.recording.algorithm,
    encoding: grid && !session.isLogic ? session.encoding : undefined,
    isPlayerNotation: session.notation === 'player',
    step: run.step.index,
    whatIfs,
    cursor: grid && mode.name !== 'run' ? cellDigitsOf(cursor, asked, grid.layout) : undefined,
    reason: mode.name === 'why' ? mode.row : undefined,
  };
}

function reopen({ playback, grid }: Session, { assumed, step }: WhatIf): void {
  if (!grid) throw new InputError('the link has a what-if, which a formula cannot take');
  if (assumed) {
    const { cell, values } = cellValuesOf(assumed, grid.layout);
    const literal = grid.problem.literalFor(cell, values[0]);
    if (playback.assignment.isFalse(literal))
      throw new InputError(`the link assumes ${grid.tag(literal)}, which is ruled out at this step`);
    playback.assume(literal);
  } else {
    const isOpened = playback.prove();
    if (!isOpened) throw new InputError('the link opens a proof, and this step has none');
  }
  playback.goTo(step);
}

function restoreCursor(session: Session, { cursor, reason = 0 }: Moment): void {
  const { grid } = session;
  if (!grid || !cursor) return;
  const { cell, values } = cellValuesOf(cursor, grid.layout);
  session.cursor = cell;
  session.mode = { name: 'cursor' };
  if (values.length === 0) return;
  const isListed = reason < reasonsAtCursor(session, grid, values[0]).length;
  session.mode = { name: 'why', value: values[0], row: isListed ? reason : 0 };
}

/** The moves that lead to a moment. Each may set off a long search, which must end before the next is made. */
export function movesTo(moment: Moment, session: Session): (() => void)[] {
  return [
    () => session.playback.goTo(moment.step),
    ...moment.whatIfs.map((whatIf) => () => reopen(session, whatIf)),
    () => restoreCursor(session, moment),
  ];
}
