// The column beside the board or the clause list.
import { sentenceOf } from '../../explain/words/sentence.js';
import { type Line, type Size, type Span, span } from '../../formats/drawing/line.js';
import { isPositive } from '../../logic/literal.js';
import { type Fact, factsOf, queueOf, type Step } from '../../record/step.js';
import { numeral } from '../../support/english.js';
import { type Frame, pane, type Screen, stacked } from '../../view/frame.js';
import type { Playback } from '../playback.js';
import type { Session } from '../session.js';
import { sweepSentence } from '../sweep.js';
import { cellPane } from './cell.js';
import { splitTreeAt, splitTreePane } from './split-tree.js';
import { sentenceLines, stepPane, sweepPane, toneOf } from './step.js';

export interface Slot {
  readonly least: number;
  /** How tall it grows, once every slot has its least. */
  readonly most: number;
  draw(size: Size): Frame;
}

/** The height of each slot. Where rows run short, the later slots are left out. Spare rows are dealt round. */
function heightsOf(slots: readonly Slot[], height: number): number[] {
  let spare = height;
  const heights = slots.map(({ least }) => {
    const rows = least <= spare ? least : 0;
    spare -= rows;
    return rows;
  });
  for (let round = 0; round < height; round++) {
    for (const [index, { most }] of slots.entries()) {
      if (spare === 0 || heights[index] === 0 || heights[index] >= most) continue;
      heights[index]++;
      spare--;
    }
  }
  return heights;
}

const WITHOUT_QUEUE: readonly string[] = ['marking', 'depth-first', 'call-by-need', 'textbook'];

export const hasQueue = ({ recording: { algorithm }, trials }: Playback): boolean =>
  !WITHOUT_QUEUE.includes(algorithm) && (algorithm !== 'logic' || trials.length > 0);

export interface Queue {
  readonly visiting?: string;
  /** The first of those that wait. */
  readonly tags: readonly string[];
  readonly length: number;
}

export function queueAt({ step, recording: { wording } }: Playback, mostTags: number): Queue {
  const isShown = (fact: Fact): boolean => !wording.problem.isAuxiliary(fact.literal);
  const waiting = queueOf(step).filter(isShown);
  const { visiting, event } = step;
  const isVisiting = visiting && ['derive', 'visit', 'conflict'].includes(event.kind) && isShown(visiting);
  return {
    visiting: isVisiting ? wording.tag(visiting.literal) : undefined,
    tags: waiting.slice(0, mostTags).map((fact) => wording.tag(fact.literal)),
    length: waiting.length,
  };
}

function queuePane(playback: Playback, size: Size): Frame {
  const { visiting, tags, length } = queueAt(playback, size.width * size.height);
  const front = visiting ? [span('visiting ', 'faint'), span(visiting, 'strong'), span(' ← ', 'faint')] : [];
  const line = [...front, tags.length === 0 ? span('empty', 'faint') : span(tags.join(' '))];
  return pane(size, { title: `Queue: ${numeral(length)} waiting`, lines: [line], isWrapped: true });
}

/** The latest letters that have a value, and how many there are of each value. */
export function markedAt({ step, recording: { wording } }: Playback, most: number): { counts: string; line: Line } {
  const facts = factsOf(step.trail);
  const marked = facts.filter((fact) => isPositive(fact.literal)).length;
  const letters = facts.slice(-most).map(({ literal, basis }) => {
    if (basis === 'guess') return span(`${wording.tag(literal)}? `, 'assumed');
    return span(`${wording.tag(literal)} `, isPositive(literal) ? 'good' : 'faint');
  });
  const counts = `${numeral(marked)} true${facts.length > marked ? `, ${numeral(facts.length - marked)} false` : ''}`;
  return { counts, line: facts.length > most ? [span('… '), ...letters] : letters };
}

function markedPane(playback: Playback, size: Size): Frame {
  const tagWidth = playback.recording.wording.tag(playback.step.trail?.literal ?? 0).length + 3;
  const { counts, line } = markedAt(playback, Math.floor((size.width * (size.height - 1)) / tagWidth));
  return pane(size, { title: `Marked: ${counts}`, lines: [line], isWrapped: true });
}

export interface RecentStep {
  readonly index: number;
  readonly sentence: Span;
}

/** The steps before the current one, the latest first. A sweep that was played takes one entry. */
export function recentSteps({ playback, grid }: Session, most: number): RecentStep[] {
  const { step: current, player, recording } = playback;
  const before = (step: Step): Step | undefined =>
    player.earlier(step.index - (playback.sweepAt(step)?.eliminations.length ?? 1));
  const recent: RecentStep[] = [];
  for (let step = before(current); step && recent.length < most; step = before(step)) {
    const sweep = playback.sweepAt(step);
    const sentence = grid && sweep ? sweepSentence(sweep, grid) : sentenceOf(step, recording.wording);
    const isRoutine = toneOf(step) === 'strong' && !playback.isPlacement(step);
    recent.push({ index: step.index, sentence: span(sentence, isRoutine ? 'plain' : toneOf(step)) });
  }
  return recent;
}

function recentPane(session: Session, size: Size): Frame {
  const numberWidth = numeral(session.playback.step.index).length;
  const lines = recentSteps(session, size.height).map(({ index, sentence }) => [
    span(`${numeral(index).padStart(numberWidth)} `, 'faint'),
    sentence,
  ]);
  return pane(size, { title: 'Recent steps', lines, isWrapped: true, indent: numberWidth + 1 });
}

/** The further rows that the arithmetic of a variant's rule takes. */
const WORKINGS_HEIGHT = 3;

/** It keeps one height, so that the panes below it stay still. Only a technique with much to say takes more. */
function stepSlot({ playback, grid, notation, mode }: Session, room: Screen): Slot {
  const { step, assignment, recording } = playback;
  const { wording } = recording;
  const { width, theme } = room;
  const forWorkings = grid?.puzzle.rules?.length && mode.name === 'run' ? WORKINGS_HEIGHT : 0;
  const usual = (grid ? (width < 60 ? 11 : 10) : 9) + forWorkings;
  const needed =
    step.event.kind === 'deduce' && mode.name === 'run' ? sentenceLines(step, wording, room).length + 1 : 0;
  const height = Math.min(room.height, Math.max(usual, needed));
  const sweep = playback.sweepAt(step);
  const draw = (size: Size): Frame =>
    grid && sweep
      ? sweepPane(sweep, step, grid, { ...size, theme })
      : stepPane({ step, wording, assignment, notation }, { ...size, theme });
  return { least: height, most: height, draw };
}

function slotsOf(session: Session, room: Screen, meters: readonly Slot[]): Slot[] {
  const { height } = room;
  const { playback, mode, grid, cursor } = session;
  const { step, assignment } = playback;
  const isTall = height > 30;
  const slots = [stepSlot(session, room)];
  const add = (least: number, most: number, draw: Slot['draw']): unknown => slots.push({ least, most, draw });
  if (grid && mode.name !== 'run') {
    const shown = { cell: cursor, wording: grid, assignment, isStop: playback.stops.has(cursor) };
    add(3, 12, (size) => cellPane({ ...shown, value: 'value' in mode ? mode.value : undefined, ...size }));
    if (!isTall) return slots;
  }
  if (hasQueue(playback)) add(2, isTall ? 6 : 3, (size) => queuePane(playback, size));
  if (!grid) add(2, isTall ? 5 : 3, (size) => markedPane(playback, size));
  if (step.tally.splits > 0) add(4, isTall ? 11 : 6, (size) => splitTreePane({ ...splitTreeAt(playback), ...size }));
  slots.push(...meters);
  add(2, height, (size) => recentPane(session, size));
  return slots;
}

/** `meters` holds the meters if they found no room in the other column. */
export function sidePanes(session: Session, meters: readonly Slot[], room: Screen): Frame {
  const slots = slotsOf(session, room, meters);
  const heights = heightsOf(slots, room.height);
  return stacked(
    slots.flatMap(({ draw }, index) => (heights[index] > 0 ? draw({ width: room.width, height: heights[index] }) : [])),
  );
}
