// Everything that the live view shows at one moment, as plain data. The words all come from watch/panes/.
import type { RunOptions } from '../../explain/recording.js';
import { FormulaWording } from '../../explain/words/formula-wording.js';
import { clauseOf, sentenceOf } from '../../explain/words/sentence.js';
import { type Line, type Span, span } from '../../formats/drawing/line.js';
import { cellName } from '../../puzzle/layout.js';
import { numeral } from '../../support/english.js';
import { type LiteralState, shownLiterals } from '../../watch/panes/clause.js';
import { type ClauseWindow, clauseWindow } from '../../watch/panes/clause-list.js';
import { meterDetails, shareText } from '../../watch/panes/meters.js';
import { hasQueue, markedAt, type Queue, queueAt, type RecentStep, recentSteps } from '../../watch/panes/side.js';
import { splitTreeAt, splitTreeRows, type TreeRow, tallyText } from '../../watch/panes/split-tree.js';
import {
  clauseStyle,
  clauseTitle,
  type Detail,
  stepDetails,
  sweepDetails,
  sweepTitle,
  toneOf,
} from '../../watch/panes/step.js';
import type { Session } from '../../watch/session.js';
import { sweepSentence } from '../../watch/sweep.js';
import type { BoardPicture } from '../board-picture.js';
import type { Moment } from '../place.js';
import { type CellPanel, gridSnapshot } from './grid-snapshot.js';
import { momentOf } from './moment.js';
import { type DrawnGraph, pebblingAt } from './pebbling.js';
import type { Extent } from './timeline.js';

const MOST_LITERALS = 16;
const MOST_TAGS = 24;
const MOST_MARKED = 60;
const MOST_TREE_ROWS = 7;
const MOST_RECENT = 8;
const CLAUSE_ROOM = { width: 24, height: 40 };
const TITLE_WIDTH = 80;

export interface ShownClause {
  readonly title: Line;
  readonly literals: readonly { readonly text: string; readonly state: LiteralState }[];
  /** How many literals are left out. */
  readonly more: number;
}

export interface StepPanel {
  readonly title: string;
  readonly sentence: Span;
  readonly moves: readonly string[];
  readonly clause?: ShownClause;
  readonly details: readonly Detail[];
  readonly canProve: boolean;
}

export interface Meters {
  readonly details: readonly Detail[];
  /** The literals visited, as a part of those in the formula. */
  readonly share: number;
  readonly shareText: string;
}

export interface Snapshot {
  readonly moment: Moment;
  /** The step of the innermost what-if, or else of the run. */
  readonly index: number;
  readonly extent: Extent;
  readonly isMoving: boolean;
  /** Whether a long move is under way that the viewer has asked for. */
  readonly isSearching: boolean;
  /** Whether another run is being prepared, to take the place of this one. */
  readonly isPreparing?: boolean;
  readonly speed: number;
  readonly algorithms: readonly RunOptions['algorithm'][];
  readonly notice?: string;
  readonly supposed: readonly string[];
  readonly step: StepPanel;
  readonly board?: BoardPicture;
  readonly cell?: CellPanel;
  readonly clauses?: ClauseWindow;
  /** The pebbling graph, or why there is none. */
  readonly graph?: DrawnGraph | string;
  readonly marked?: { readonly counts: string; readonly line: Line };
  readonly queue?: Queue;
  readonly tree?: { readonly tally: string; readonly rows: readonly TreeRow[] };
  readonly meters?: Meters;
  readonly recent: readonly RecentStep[];
}

function stepPanel({ playback, grid, notation }: Session): StepPanel {
  const { step, assignment, recording } = playback;
  const { wording } = recording;
  const sweep = playback.sweepAt(step);
  if (grid && sweep) {
    const sentence = span(sweepSentence(sweep, grid), 'strong');
    const details = sweepDetails(sweep, step, grid);
    return { title: sweepTitle(sweep, step), sentence, moves: [], details, canProve: false };
  }
  const props = { step, wording, assignment, notation };
  const clause = clauseOf(step, wording);
  const style = clauseStyle(clause, props);
  const shown = shownLiterals(clause?.literals ?? [], style, MOST_LITERALS);
  const { event } = step;
  return {
    title: `Step ${numeral(step.index)}`,
    sentence: span(sentenceOf(step, wording), toneOf(step)),
    moves: event.kind === 'deduce' ? (event.moves ?? []) : [],
    clause: clause && {
      title: clauseTitle(clause, wording, TITLE_WIDTH).line,
      literals: shown.map((literal) => ({ text: style.symbol(literal), state: style.stateOf(literal) })),
      more: clause.literals.length - shown.length,
    },
    details: stepDetails(clause, style, props),
    canProve: event.kind === 'deduce',
  };
}

function metersOf({ playback }: Session): Meters {
  const measures = playback.measure(playback.step, playback.assignment);
  const share = measures.visits / Math.max(1, measures.size);
  return { details: meterDetails(measures), share, shareText: shareText(measures).trim() };
}

function inputSnapshot(session: Session): Partial<Snapshot> {
  const { playback } = session;
  const { step, assignment, recording } = playback;
  const { wording } = recording;
  if (!(wording instanceof FormulaWording)) return gridSnapshot(session, wording);
  const clauses = clauseWindow(step, wording, assignment, CLAUSE_ROOM);
  return { clauses, graph: pebblingAt(wording, assignment, clauses), marked: markedAt(playback, MOST_MARKED) };
}

export function snapshotOf(session: Session, extent: Extent): Snapshot {
  const { playback, grid, speed } = session;
  const { step, recording, stoppedBy } = playback;
  const stop = grid && stoppedBy !== undefined ? `Stopped: ${cellName(stoppedBy, grid.layout)} changed.` : undefined;
  const isSplitting = step.tally.splits > 0 || extent.landmarks.some(({ kind }) => kind === 'split');
  return {
    moment: momentOf(session),
    index: step.index,
    extent,
    isMoving: playback.isMoving,
    isSearching: playback.player.isSeeking && !playback.isPlaying,
    speed,
    algorithms: recording.algorithms,
    notice: session.notice ?? stop,
    supposed: playback.trials.map(({ supposed }) => recording.wording.tag(supposed)),
    step: stepPanel(session),
    queue: hasQueue(playback) ? queueAt(playback, MOST_TAGS) : undefined,
    tree: isSplitting
      ? { tally: tallyText(step.tally), rows: splitTreeRows(splitTreeAt(playback), MOST_TREE_ROWS) }
      : undefined,
    meters: session.isLogic ? undefined : metersOf(session),
    recent: recentSteps(session, MOST_RECENT),
    ...inputSnapshot(session),
  };
}
