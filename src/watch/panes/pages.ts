// The two views that take the place of the run: the help, and the list of puzzles.
import type { Input } from '../../explain/recording.js';
import { type Line, type Size, span, windowStart } from '../../formats/drawing/line.js';
import { type Frame, pane, sideBySide, stacked } from '../../view/frame.js';
import { CELL_BINDINGS } from '../cell-keys.js';
import { RUN_BINDINGS } from '../keys.js';
import type { Binding } from '../session.js';

const KEYS_WIDTH = 37;

export const MORE_CELL_KEYS = [
  { label: '←↑↓→', help: 'move the cursor' },
  { label: '1-9', help: 'why not that digit' },
  { label: 'esc', help: 'put the cursor away' },
];

export const TERMS = [
  ['literal', 'a statement, or ¬ one'],
  ['clause', 'literals; one must be true'],
  ['premise', 'a literal with ¬'],
  ['head', 'a literal without ¬'],
  ['Horn', 'at most one head'],
  ['[p]', 'a literal that is false'],
  ['counters', 'premises, heads not yet in [ ]'],
  ['fires', 'the last literal must be true'],
  ['conflict', 'no literal is left'],
  ['queue', 'true literals, not yet visited'],
  ['visit', 'count down their clauses'],
  ['split', 'queue empty: try both ways'],
  ['encoding', "a puzzle's rules as clauses"],
] as const;

export const LINEAR = 'A branch visits each literal of the formula at most once, so propagation takes linear time.';

const keyLine = ({ label, help }: Pick<Binding, 'label' | 'help'>): Line => [
  span(label.padEnd(7), 'heading'),
  span(help),
];

export function helpPage({ width, height }: Size): Frame {
  const keys = [...RUN_BINDINGS, ...CELL_BINDINGS, { label: 'q', help: 'quit' }].map(keyLine);
  const terms = TERMS.map(([term, meaning]) => [span(term.padEnd(9), 'strong'), span(meaning)]);
  const side = Math.min(width - KEYS_WIDTH - 1, 60);
  const cellKeys = pane(
    { width: side, height: 5 },
    { title: 'With the cell cursor', lines: MORE_CELL_KEYS.map(keyLine) },
  );
  const words = pane(
    { width: side, height: height - 5 },
    { title: 'Words', lines: [...terms, [span(LINEAR, 'faint')]], isWrapped: true },
  );
  return sideBySide(
    [pane({ width: KEYS_WIDTH, height }, { title: 'Keys', lines: keys }), stacked([cellKeys, words])],
    1,
  );
}

const ABOUT_HEIGHT = 3;

export function inputList(inputs: readonly Input[], row: number, { width, height }: Size): Frame {
  const room = height - 1 - ABOUT_HEIGHT;
  const first = windowStart(row, room, inputs.length);
  const shown = inputs.slice(first, first + room);
  const nameWidth = Math.max(...shown.map(({ name }) => name.length));
  const lines = shown.map(({ name, about = '' }, index) => {
    const isChosen = first + index === row;
    const label = `${isChosen ? '▶' : ' '} ${name.padEnd(nameWidth)} `;
    return [span(label, isChosen ? 'cursor' : 'plain'), span(` ${about}`, 'faint')];
  });
  const about = [[], [span(inputs[row].about ?? '')]];
  return stacked([
    pane({ width, height: room + 1 }, { title: `Choose what to watch (${row + 1} of ${inputs.length})`, lines }),
    pane({ width, height: ABOUT_HEIGHT }, { lines: about, isWrapped: true }),
  ]);
}
