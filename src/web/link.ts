// The address after `#`. It is a stored format, which docs/web.md describes: a link of version 1 must open in every
// later release. So a field may be added, but none may change its meaning, and an unknown one is passed over.
import { quoted } from '../formats/plain-text.js';
import type { ReadOptions } from '../formats/reading.js';
import { FORMULA_ALGORITHMS } from '../solve/plan.js';
import { InputError } from '../support/input-error.js';
import { type CellDigits, type Moment, type Place, type Study, VIEWS, type WhatIf, type Writing } from './place.js';

const VERSION = '1';
const PROOF = 'proof';

export interface LinkedInput {
  readonly name: string;
  readonly options: ReadOptions;
  /** Its bytes, packed. */
  readonly data?: string;
  /** For an input that is too large for a link, its length in bytes. */
  readonly size?: number;
}

export interface Link {
  readonly place: Place;
  readonly input?: LinkedInput;
}

type Field = readonly [name: string, value: string | number | undefined];

const cellText = ({ cell, digits }: CellDigits): string => [cell, ...digits].join('.');
const cellsText = (cells: readonly CellDigits[]): string => cells.map(cellText).join('*');

function momentFields({ algorithm, encoding, step, whatIfs, cursor, reason, isPlayerNotation }: Moment): Field[] {
  return [
    ['method', algorithm],
    ['encoding', encoding],
    ['notation', isPlayerNotation ? 'player' : undefined],
    ['step', step],
    ...whatIfs.map(({ assumed, step }): Field => ['if', `${assumed ? cellText(assumed) : PROOF}.${step}`]),
    ['cell', cursor && cellText(cursor)],
    ['reason', reason || undefined],
  ];
}

function viewFields({ view, moment, writing, hintStep, proof, study }: Place): Field[] {
  if (view === 'watch' && moment) return momentFields(moment);
  if (view === 'tutor' && study) {
    const { subject, answers } = study;
    const subjectField: Field = 'lesson' in subject ? ['lesson', subject.lesson] : ['practice', subject.seed];
    return [subjectField, ...answers.map((answer): Field => ['answer', answer])];
  }
  if (view !== 'hint') return [];
  return [
    ['digits', writing && cellsText(writing.entries)],
    ['marks', writing && cellsText(writing.marks)],
    ['hint', hintStep === undefined ? undefined : hintStep + 1],
    ...(proof ? momentFields(proof) : []),
  ];
}

function inputFields({ options: { as, box, symbols }, data, size }: LinkedInput): Field[] {
  return [
    ['as', as],
    ['box', box && `${box.rows}x${box.columns}`],
    ['symbols', symbols],
    data === undefined ? ['size', size] : ['data', data],
  ];
}

/** What follows the `#`. The input's name comes early and its data last, so a link that is cut short is refused. */
export function linkText({ place, input }: Link): string {
  const fields: Field[] = [
    ['v', VERSION],
    ['view', place.view],
    ['name', input?.name],
    ['puzzle', place.index > 0 ? place.index + 1 : undefined],
    ...viewFields(place),
    ...(input ? inputFields(input) : []),
  ];
  const given = fields.filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

function refuse(name: string, text: string, wanted: string): never {
  throw new InputError(`the link has ${quoted(text)} for "${name}", which takes ${wanted}`);
}

function numberIn(fields: URLSearchParams, name: string, least = 0): number | undefined {
  const text = fields.get(name);
  if (text === null) return undefined;
  return /^\d{1,15}$/.test(text) && Number(text) >= least ? Number(text) : refuse(name, text, `a number from ${least}`);
}

/** A field that counts from 1, as an index that counts from 0. */
function indexIn(fields: URLSearchParams, name: string): number | undefined {
  const number = numberIn(fields, name, 1);
  return number === undefined ? undefined : number - 1;
}

function choiceIn<Choice extends string>(
  fields: URLSearchParams,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = fields.get(name);
  if (text === null) return undefined;
  return choices.find((choice) => choice === text) ?? refuse(name, text, `one of ${choices.join(', ')}`);
}

function readCell(name: string, text: string): CellDigits {
  if (!/^[^.]{1,40}(\.\d{1,15})*$/.test(text)) refuse(name, text, 'a cell and its digits, such as r2c3.5');
  const [cell, ...digits] = text.split('.');
  return { cell, digits: digits.map(Number) };
}

function readWhatIf(text: string): WhatIf {
  const { cell, digits } = readCell('if', text);
  if (cell === PROOF && digits.length === 1) return { step: digits[0] };
  if (digits.length !== 2) refuse('if', text, 'a cell, a digit and a step, such as r2c3.5.0');
  return { assumed: { cell, digits: [digits[0]] }, step: digits[1] };
}

function momentIn(fields: URLSearchParams): Moment {
  const cursor = fields.get('cell');
  return {
    algorithm: choiceIn(fields, 'method', [...FORMULA_ALGORITHMS, 'logic']),
    encoding: choiceIn(fields, 'encoding', ['extended', 'minimal']),
    isPlayerNotation: choiceIn(fields, 'notation', ['lecture', 'player']) === 'player',
    step: numberIn(fields, 'step') ?? 0,
    whatIfs: fields.getAll('if').map(readWhatIf),
    cursor: cursor === null ? undefined : readCell('cell', cursor),
    reason: numberIn(fields, 'reason'),
  };
}

function writingIn(fields: URLSearchParams): Writing | undefined {
  if (!fields.has('digits') && !fields.has('marks')) return undefined;
  const cellsIn = (name: string): CellDigits[] =>
    (fields.get(name) ?? '')
      .split('*')
      .filter((text) => text !== '')
      .map((text) => readCell(name, text));
  return { entries: cellsIn('digits'), marks: cellsIn('marks') };
}

function studyIn(fields: URLSearchParams): Study | undefined {
  const lesson = fields.get('lesson');
  const seed = numberIn(fields, 'practice');
  const answers = fields.getAll('answer');
  if (lesson !== null) return { subject: { lesson }, answers };
  return seed === undefined ? undefined : { subject: { seed }, answers };
}

function placeIn(fields: URLSearchParams): Place {
  const view = choiceIn(fields, 'view', VIEWS) ?? 'solve';
  const place = { view, index: indexIn(fields, 'puzzle') ?? 0 };
  if (view === 'watch') return { ...place, moment: momentIn(fields) };
  if (view === 'tutor') return { ...place, study: studyIn(fields) };
  if (view !== 'hint') return place;
  const proof = fields.has('step') ? momentIn(fields) : undefined;
  return { ...place, writing: writingIn(fields), hintStep: indexIn(fields, 'hint'), proof };
}

function boxIn(fields: URLSearchParams): ReadOptions['box'] {
  const text = fields.get('box');
  if (text === null) return undefined;
  const [, rows, columns] = /^([1-9]\d?)x([1-9]\d?)$/.exec(text) ?? refuse('box', text, 'rows by columns, such as 2x3');
  return { rows: Number(rows), columns: Number(columns) };
}

function inputIn(fields: URLSearchParams): LinkedInput | undefined {
  const data = fields.get('data') ?? undefined;
  const size = numberIn(fields, 'size');
  if (data === undefined && size === undefined) {
    if (fields.has('name')) throw new InputError('the link is cut short: it names an input, and does not hold it');
    return undefined;
  }
  const options = {
    as: fields.get('as') ?? undefined,
    box: boxIn(fields),
    symbols: fields.get('symbols') ?? undefined,
  };
  return { name: fields.get('name') || 'link', options, data, size };
}

/** Throws an `InputError` that names the field at fault. */
export function readLink(text: string): Link {
  const fields = new URLSearchParams(text);
  const version = fields.get('v');
  if (version === null) throw new InputError('the address after # is no link of hornsplit: it does not start with v=1');
  if (version !== VERSION)
    throw new InputError(`the link is of version ${quoted(version)}, and needs a page from a later hornsplit`);
  return { place: placeIn(fields), input: inputIn(fields) };
}
