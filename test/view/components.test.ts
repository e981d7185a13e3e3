import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, windowStart } from '../../src/formats/drawing/line.js';
import { scaleFor } from '../../src/formats/drawing/scale.js';
import { regionLayout } from '../../src/puzzle/layout.js';
import { Painter } from '../../src/terminal/fast-ink/painter.js';
import { keysIn } from '../../src/terminal/keyboard.js';
import { boardPane } from '../../src/view/board.js';
import { clip, widthOf, wrap } from '../../src/view/fit.js';
import { pane } from '../../src/view/frame.js';
import { disjunctionLine } from '../../src/watch/panes/clause.js';
import { metersPane } from '../../src/watch/panes/meters.js';
import { FOUR, puzzleOf } from '../support/grids.js';
import { draw } from '../terminal/draw.js';

const textOf = (line) => line.map(({ text }) => text).join('');
const open = () => ({ value: 0, standing: 'derived', candidates: [1, 4] });

function board(puzzle, width: number, height: number, props = {}) {
  const scale = scaleFor(puzzle, { width, height });
  return draw(boardPane({ puzzle, scale, cellAt: open, width, height, ...props })).trimEnd();
}

describe('the board', () => {
  const empty = puzzleOf(new Array(16).fill(0), FOUR);

  it('tells digits, a removed mark and a conflict apart with no colour', () => {
    const standings = ['given', 'derived', 'assumed'];
    const cellAt = (cell) => (cell < 3 ? { value: cell + 1, standing: standings[cell], candidates: [] } : open());
    const highlight = { cells: [12, 13], isConflict: true, value: 4, change: { cell: 4, value: 2, isPlaced: false } };
    expect(board(empty, 20, 8, { cellAt, highlight }).split('\n')).toEqual([
      '    1  2   3  4',
      '  ┌──────┬──────┐',
      '1 │[1] 2 │ 3? ⁴ │',
      '2 │×2  ⁴ │ ⁴  ⁴ │',
      '  ├──────┼──────┤',
      '3 │ ⁴  ⁴ │ ⁴  ⁴ │',
      '4 │ ⁴! ⁴!│ ⁴  ⁴ │',
      '  └──────┴──────┘',
    ]);
  });

  it('shows every pencil mark where there is room', () => {
    expect(board(empty, 40, 20).split('\n').slice(2, 4)).toEqual([
      '1 ┃ 1   │ 1   ┃ 1   │ 1   ┃',
      '  ┃   4 │   4 ┃   4 │   4 ┃',
    ]);
  });

  it('draws regions, cages and signs', () => {
    const layout = regionLayout(4, [
      [0, 1, 2, 4],
      [3, 5, 6, 7],
      [8, 9, 12, 13],
      [10, 11, 14, 15],
    ]);
    const rules = [
      { cells: [8, 12], decoration: { shape: 'cage', label: '7' } },
      { cells: [13, 14], decoration: { shape: 'cage', label: '6×' } },
      { cells: [1, 0], decoration: { shape: 'less' } },
    ];
    expect(board({ ...empty, layout, rules }, 20, 10).split('\n')).toEqual([
      '    1   2   3   4',
      '  ┏━━━━━━━━━━━┳━━━┓',
      '1 ┃ · > · │ · ┃ · ┃',
      '  ┃───┏━━━━━━━┛───┃',
      '2 ┃ · ┃ · │ · │ · ┃',
      '  ┣7━━┻━━━┳━━━━━━━┫',
      '3 ┃ · │ · ┃ · │ · ┃',
      '  ┃   ├6×─┃───┼───┃',
      '4 ┃ · │ · ┇ · │ · ┃',
      '  ┗━━━━━━━┻━━━━━━━┛',
    ]);
  });

  it('scrolls a large grid to any cell', () => {
    const large = puzzleOf(new Array(625).fill(0), { rows: 5, columns: 5 });
    const property = fc.property(fc.nat(624), (cursor) => {
      const cellAt = (cell) => (cell === cursor ? { value: 17, standing: 'given', candidates: [] } : open());
      expect(board(large, 40, 18, { cursor, cellAt })).toMatch(
        new RegExp(`^ ?${Math.floor(cursor / 25) + 1} .*\\[17\\]`, 'm'),
      );
    });
    fc.assert(property, { numRuns: 15 });
  });
});

describe('panes', () => {
  it('stay in their rectangle, and keep control characters from the terminal', () => {
    const lines = [[span('a\x07 → ⊥ and more')], [span('two')], [span('three')]];
    const frame = pane({ width: 10, height: 3 }, { title: 'T', lines });
    expect(draw(frame)).toBe('T ────────\na\ufffd → ⊥ an…\ntwo');
    expect(draw(frame, { isAscii: true })).toBe('T --------\na? -> F...\ntwo');
  });

  it('show work beyond the size of the formula as a multiple', () => {
    const meters = { horn: 9, nonHorn: 4, open: 1, size: 1000, width: 40, height: 5 };
    expect(draw(metersPane({ ...meters, visits: 250 }, meters))).toMatch(
      /4; 1 leaves a choice.*250 of 1,000.*25% of the formula/s,
    );
    expect(draw(metersPane({ ...meters, visits: 2500 }, meters))).toContain('2.5× the formula');
    expect(draw(metersPane({ ...meters, visits: 1 }, meters))).toContain('<1%');
  });

  it('drop the false literals of a long clause first', () => {
    const style = {
      symbol: String,
      stateOf: (literal) => (literal === 8 ? 'forced' : 'false'),
    };
    expect(textOf(disjunctionLine([2, 4, 6, 8], style, 3))).toBe('[2] ∨ 8 ∨ 2 more');
  });
});

describe('lines', () => {
  it('wrap without losing a word, and clip to their width', () => {
    const words = fc.array(fc.stringMatching(/^[a-z]{1,6}$/), { minLength: 1 });
    const property = fc.property(words, fc.integer({ min: 8, max: 30 }), (words, width) => {
      const line = [span(words.join(' '))];
      const lines = wrap(line, width, 2);
      expect(lines.map(textOf).join(' ').trim().split(/ +/)).toEqual(words);
      expect(Math.max(...[...lines, clip(line, width)].map(widthOf))).toBeLessThanOrEqual(width);
    });
    fc.assert(property);
    expect(textOf(clip([span('数独の問題')], 6))).toBe('数独…');
  });

  it('scroll in windows that hold the focus', () => {
    const property = fc.property(fc.nat(50), fc.integer({ min: 1, max: 20 }), fc.nat(30), (focus, room, after) => {
      const start = windowStart(focus, room, focus + after + 1);
      expect(start >= 0 && start <= focus && focus < start + room).toBe(true);
    });
    fc.assert(property);
  });
});

it('paints only the lines that changed', () => {
  const writes = [];
  const painter = new Painter({ columns: 20, rows: 2, write: (text) => writes.push(text) });
  painter.isOn = true;
  painter.write('same\nold');
  painter.write(`same\n${painter.tokenFor('new', 3).padEnd(8)}next`);
  painter.write('same\nnew     next');
  expect(writes.slice(1)).toEqual(['\x1b[?2026h\x1b[2;1Hnew     next\x1b[K\x1b[?2026l']);
});

it('Escape and the key typed at once after it are two keys, and arrows are one', () => {
  expect(keysIn('\x1b?\x1b[\x03\x1b[A\x1bOD\x1b[6~ é\r')).toEqual([
    'escape',
    '?',
    'escape',
    '[',
    'ctrl-c',
    'up',
    'left',
    'pagedown',
    'space',
    'é',
    'enter',
  ]);
});

it('wide punctuation takes two columns', () => {
  expect(widthOf([span('「数独」、パズルー。')])).toBe(20);
});
