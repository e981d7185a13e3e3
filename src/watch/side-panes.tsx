// The column beside the board or the clause list.
import { Box } from 'ink';
import type { ReactElement } from 'react';
import { sentenceOf } from '../explain/words/sentence.js';
import { type Line, type Size, span } from '../formats/drawing/line.js';
import { isPositive } from '../logic/literal.js';
import { factsOf, queueOf, type Step } from '../record/step.js';
import { numeral } from '../support/english.js';
import { Pane } from '../terminal/pane.js';
import { CellPane } from './cell-panes.js';
import { Queue } from './panes/queue.js';
import { SplitTree } from './panes/split-tree.js';
import type { Playback } from './playback.js';
import type { Session } from './session.js';
import { StepPane, toneOf } from './step-pane.js';

export interface Slot {
  readonly least: number;
  /** How tall it grows, once every slot has its least. */
  readonly most: number;
  draw(size: Size): ReactElement;
}

/** Slots one above another. Where rows run short, the later ones are left out. */
function Stack({ slots, width, height }: Size & { readonly slots: readonly Slot[] }): ReactElement {
  let spare = height;
  const heights = slots.map(({ least }) => {
    const rows = least <= spare ? least : 0;
    spare -= rows;
    return rows;
  });
  for (let round = 0; round < height; round++) {
    for (const [index, { most }] of slots.entries()) {
      if (spare > 0 && heights[index] > 0 && heights[index] < most)
        [heights[index], spare] = [heights[index] + 1, spare - 1];
    }
  }
  return (
    <Box flexDirection="column">
      {slots.map(({ draw }, index) => (
        <Box key={index}>{heights[index] > 0 && draw({ width, height: heights[index] })}</Box>
      ))}
    </Box>
  );
}

function queuePane({ step, recording: { wording } }: Playback, size: Size): ReactElement {
  const waiting = queueOf(step).filter((fact) => !wording.isAuxiliary(fact.literal));
  const { visiting, event } = step;
  const isVisiting =
    visiting && ['derive', 'visit', 'conflict'].includes(event.kind) && !wording.isAuxiliary(visiting.literal);
  const tags = waiting.slice(0, size.width * size.height).map((fact) => wording.tag(fact.literal));
  return (
    <Queue
      visiting={isVisiting ? wording.tag(visiting.literal) : undefined}
      waiting={tags}
      length={waiting.length}
      {...size}
    />
  );
}

function markedPane({ step, recording: { wording } }: Playback, size: Size): ReactElement {
  const facts = factsOf(step.trail);
  const marked = facts.filter((fact) => isPositive(fact.literal)).length;
  const room = Math.floor((size.width * (size.height - 1)) / (wording.tag(step.trail?.literal ?? 0).length + 3));
  const line = facts.slice(-room).map(({ literal, basis }) => {
    const isAssumed = basis === 'guess';
    return span(
      `${wording.tag(literal)}${isAssumed ? '?' : ''} `,
      isAssumed ? 'assumed' : isPositive(literal) ? 'good' : 'faint',
    );
  });
  const title = `Marked: ${numeral(marked)} true${facts.length > marked ? `, ${numeral(facts.length - marked)} false` : ''}`;
  return <Pane title={title} lines={[[span(facts.length > room ? '… ' : ''), ...line]]} {...size} isWrapped />;
}

function recentPane(playback: Playback, size: Size): ReactElement {
  const numberWidth = numeral(playback.step.index).length;
  const lineOf = (step: Step): Line => {
    const isRoutine = toneOf(step) === 'strong' && !playback.isPlacement(step);
    const number = numeral(step.index).padStart(numberWidth);
    return [
      span(`${number} `, 'faint'),
      span(sentenceOf(step, playback.recording.wording), isRoutine ? 'plain' : toneOf(step)),
    ];
  };
  return (
    <Pane
      title="Recent steps"
      lines={playback.player.recent(size.height - 1).map(lineOf)}
      isWrapped
      indent={numberWidth + 1}
      {...size}
    />
  );
}

const WITHOUT_QUEUE: readonly string[] = ['marking', 'depth-first', 'call-by-need', 'textbook'];

function slotsOf(session: Session, { width, height }: Size, meters: readonly Slot[]): Slot[] {
  const { playback, mode, grid, cursor } = session;
  const { step, assignment, recording } = playback;
  const { wording, algorithm } = recording;
  const isTall = height > 30;
  const stepHeight = Math.min(height, grid ? (width < 60 ? 11 : 10) : 9);
  const slots: Slot[] = [
    { least: stepHeight, most: stepHeight, draw: (size) => <StepPane {...{ step, wording, assignment, ...size }} /> },
  ];
  const add = (least: number, most: number, draw: Slot['draw']): unknown => slots.push({ least, most, draw });
  if (grid && mode.name !== 'run') {
    const shown = { cell: cursor, wording: grid, assignment, isStop: playback.stops.has(cursor) };
    add(3, 12, (size) => <CellPane {...shown} digit={'digit' in mode ? mode.digit : undefined} {...size} />);
    if (!isTall) return slots;
  }
  if (!WITHOUT_QUEUE.includes(algorithm)) add(2, isTall ? 6 : 3, (size) => queuePane(playback, size));
  if (!grid) add(2, isTall ? 5 : 3, (size) => markedPane(playback, size));
  if (step.tally.splits > 0) {
    const isDead = step.event.kind === 'conflict' && playback.trials.length === 0;
    add(4, isTall ? 11 : 6, (size) => (
      <SplitTree {...step} isDead={isDead} tag={(each) => wording.tag(each)} {...size} />
    ));
  }
  slots.push(...meters);
  add(2, height, (size) => recentPane(playback, size));
  return slots;
}

/** `meters` holds the meters if they found no room in the other column. */
export function SidePanes(props: Size & { readonly session: Session; readonly meters: readonly Slot[] }): ReactElement {
  return <Stack slots={slotsOf(props.session, props, props.meters)} width={props.width} height={props.height} />;
}
