// The state of the page as a whole, and how each action changes it. It knows nothing of React or the DOM.
import type { Input } from '../explain/recording.js';
import { plural } from '../support/english.js';
import { faultText, InputError } from '../support/input-error.js';
import { findLesson } from '../tutor/lessons/find.js';
import { type Link, type LinkedInput, linkText, readLink } from './link.js';
import { gzipIn } from './packing.js';
import { needsInput, type Place } from './place.js';
import { positionOf } from './position.js';
import type { ReadReport, Source } from './work/read.js';

export interface Opened extends ReadReport {
  readonly source: Source;
}

export interface AppState {
  /** The link that the page was made with. It may be empty. */
  readonly ownLink: string;
  readonly place: Place;
  /** The input that is on show. */
  readonly opened?: Opened;
  /** One that is being read, and the place to go to once it is. */
  readonly opening?: { readonly source: Source; readonly place: Place; readonly isFromLink: boolean };
  /** Why the latest input or link was refused, and what there is of it to correct. */
  readonly refusal?: { readonly fault: string; readonly source?: Source; readonly text?: string };
  /** Counts the links that were followed. The views start afresh with each. */
  readonly arrivals: number;
  /** Counts the viewer's moves that the browser's Back button should undo. */
  readonly moves: number;
}

export type Action =
  | { readonly kind: 'follow'; readonly link: string }
  | { readonly kind: 'open'; readonly source: Source; readonly place: Place }
  | { readonly kind: 'read'; readonly report: ReadReport }
  | { readonly kind: 'cancel' }
  /** `go` makes an entry in the browser's history, and `note` amends the current one. */
  | { readonly kind: 'go' | 'note'; readonly change: Partial<Place> };

const HOME: Place = { view: 'open', index: 0 };

function linkedInputOf({ source: { name, options, content }, data }: Opened): LinkedInput {
  return { name, options, data, size: data === undefined ? content.size : undefined };
}

/** The link to what is on show. A lesson needs no input, so its link has none. */
export const linkOf = ({ place, opened }: AppState): string =>
  linkText(
    opened && needsInput(place.view) ? { place, input: linkedInputOf(opened) } : { place: { ...place, index: 0 } },
  );

function sourceOf({ name, options, data = '' }: LinkedInput): Source {
  return { name, options, content: gzipIn(data) };
}

function checkPlace({ index, writing }: Place, inputs: readonly Input[]): void {
  const input = inputs.at(index);
  if (!input)
    throw new InputError(`the link asks for puzzle ${index + 1}, and its input has ${plural(inputs.length, 'puzzle')}`);
  if ('puzzle' in input) positionOf(input.puzzle, writing);
}

/** The source that a link means. One that holds no data means the page's own input, or the file that is open. */
function sourceFor(input: LinkedInput | undefined, { ownLink, opened }: AppState): Source {
  if (input?.data !== undefined) return sourceOf(input);
  const ownInput = ownLink === '' ? undefined : readLink(ownLink).input;
  const own = ownInput && sourceOf(ownInput);
  if (!input) {
    if (own) return own;
    throw new InputError('the link holds no puzzle, and may have been cut short');
  }
  const known = [opened?.source, own].find((each) => each?.name === input.name && each.content.size === input.size);
  if (known) return { ...known, options: input.options };
  throw new InputError(`${input.name} was too large for a link to hold; open the file itself`);
}

function arriveAt({ place, input }: Link, state: AppState): AppState {
  const { opened, ownLink } = state;
  if (place.study && 'lesson' in place.study.subject) findLesson(place.study.subject.lesson);
  if (!needsInput(place.view) && (opened || ownLink === '')) {
    return { ...state, place: { ...state.place, view: place.view, study: place.study } };
  }
  return { ...state, opening: { source: sourceFor(input, state), place, isFromLink: true } };
}

function follow(text: string, before: AppState): AppState {
  const state = { ...before, opening: undefined, refusal: undefined, arrivals: before.arrivals + 1 };
  const link = text || state.ownLink;
  try {
    return arriveAt(link === '' ? { place: HOME } : readLink(link), state);
  } catch (error) {
    return refused({ fault: faultText(error) }, state);
  }
}

function refused(refusal: AppState['refusal'], state: AppState): AppState {
  return { ...state, refusal, opening: undefined, place: { ...state.place, view: 'open' } };
}

function finishOpening(report: ReadReport, state: AppState): AppState {
  if (!state.opening) return state;
  const { source, place, isFromLink } = state.opening;
  const { fault, text, inputs } = report;
  try {
    if (fault !== undefined) throw new InputError(fault);
    checkPlace(place, inputs);
  } catch (error) {
    return refused({ fault: faultText(error), source, text }, state);
  }
  const moves = isFromLink ? state.moves : state.moves + 1;
  return { ...state, opened: { ...report, source }, opening: undefined, refusal: undefined, place, moves };
}

/** What was done on one puzzle means nothing on another. */
function changed(place: Place, change: Partial<Place>): Place {
  const { index = place.index } = change;
  const kept = index === place.index ? place : { view: place.view, index, study: place.study };
  return { ...kept, ...change };
}

export function nextState(state: AppState, action: Action): AppState {
  switch (action.kind) {
    case 'follow':
      return follow(action.link, state);
    case 'open':
      return { ...state, opening: { source: action.source, place: action.place, isFromLink: false } };
    case 'read':
      return finishOpening(action.report, state);
    case 'cancel':
      return { ...state, opening: undefined };
    case 'go': {
      const place = changed(state.place, action.change);
      return { ...state, place, opening: undefined, refusal: undefined, moves: state.moves + 1 };
    }
    case 'note':
      return { ...state, place: changed(state.place, action.change) };
  }
}

export const firstState = (link: string, ownLink: string): AppState =>
  follow(link, { ownLink, place: HOME, arrivals: 0, moves: 0 });
