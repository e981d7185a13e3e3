// The jobs of the page, with no browser.
import { readdirSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { Input } from '../../src/explain/recording.js';
import { cellNear } from '../../src/web/board-picture.js';
import type { Moment } from '../../src/web/place.js';
import { afterStep, gridOf, played, positionOf, writingOf } from '../../src/web/position.js';
import type { Command } from '../../src/web/work/commands.js';
import { type HintReport, hintJob } from '../../src/web/work/hint.js';
import { contentsOf } from '../../src/web/work/read.js';
import type { Snapshot } from '../../src/web/work/snapshot.js';
import { solveJob, type Verdict } from '../../src/web/work/solve.js';
import { type WatchStart, watchJob } from '../../src/web/work/watch.js';
import { bundledText, SMALL } from './samples.js';

/** Copied as it would be on its way to a thread. */
async function inputOf(text: string): Promise<Input> {
  const { inputs } = await contentsOf({ name: 'input', content: new Blob([text]), options: {} });
  return structuredClone(inputs[0]);
}

/** The snapshot that the page is left with, once each command has run its course. */
function watched(start: WatchStart, ...commands: Command[]): Snapshot {
  let latest: Snapshot;
  const send = watchJob({ ...start, isStill: true }, (snapshot) => {
    latest = structuredClone(snapshot);
  });
  vi.runAllTimers();
  for (const command of commands) {
    send(command);
    vi.runAllTimers();
  }
  send({ kind: 'drawn' });
  return latest;
}

const keys = (...pressed: string[]) => pressed.map((key): Command => ({ kind: 'key', key }));

describe('watch', () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout'] }));
  afterEach(() => vi.useRealTimers());

  const names = readdirSync('puzzles', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.txt'));
  test.each(names)('%s runs to an end that the time line has foreseen', async (name) => {
    const input = await inputOf(bundledText(name.replace('.txt', '')));
    const { extent } = watched({ input });
    const last = watched({ input }, ...keys('end'));
    expect([extent.isWhole, extent.last]).toEqual([true, last.index]);
  });

  test.each([
    ['a split', ['n', 's']],
    ['a reason', ['p', 'p', 'w', 'down', 'down']],
    [
      'nested what-ifs',
      ['c', 'a', 'enter', 'right', 'right', 'c', 'down', 'down', 'down', 'down', 'a', 'enter', 'right'],
    ],
    ['the other encoding', ['e', 's']],
    ['a proof', ['m', 'm', 'm', 's', 'x', 'right']],
  ])('the moment of %s leads back to the same snapshot', async (_, pressed) => {
    const input = await inputOf(bundledText('splits'));
    const snapshot = watched({ input }, ...keys(...pressed));
    expect(snapshot.index).toBeGreaterThan(0);
    expect(watched({ input, moment: snapshot.moment })).toEqual(snapshot);
  });

  test('a moment that the run does not have is followed as far as it goes, and that is said', async () => {
    const moment: Moment = { step: 30, whatIfs: [{ assumed: { cell: 'r1c2', digits: [1] }, step: 0 }] };
    const { index, supposed, notice } = watched({ input: await inputOf(SMALL), moment });
    expect([index, supposed, notice]).toEqual([30, [], expect.stringContaining('r1c2=1, which is ruled out')]);
  });

  test('the arrows of a hidden single come from its digit, and end in its house', async () => {
    const input = await inputOf(bundledText('lecture'));
    const { board, cell } = watched({ input }, ...keys('p', 'p', 'p', 'w'));
    expect(cell.reasons.sentence).toContain('the only place left for 1 in row 4');
    const ends = board.arrows.map(({ from, to }) => [
      input.puzzle.givens[cellNear(from, input.puzzle)],
      Math.ceil(to[1]),
    ]);
    expect(ends).toEqual(Array(5).fill([1, 4]));
  });

  test('a cell that is known not to be marked has reasons at once', async () => {
    const input = await inputOf('akari\n. 0 .\n. . .\n. . .');
    const { cell } = watched({ input }, ...keys('m', 'p'), { kind: 'cell', cell: 0 });
    expect(cell.reasons.sentence).toMatch(/^r1c1 is .*the 0 at r1c2/);
  });

  test('hints that are written in solve the grid, and each step has its own proof', async () => {
    const input = await inputOf(bundledText('splits'));
    const { puzzle } = input;
    let position = positionOf(puzzle, undefined);
    let hint: HintReport;
    do {
      const asked = played(puzzle, positionOf(puzzle, writingOf(position, puzzle)));
      hintJob(asked, (report) => {
        hint = report;
      });
      for (const { runStep, sentence, marking, title } of hint.steps) {
        position = afterStep(position, marking);
        if (title.endsWith('single')) continue;
        const start = { input: { ...input, puzzle: asked }, isOfHint: true, moment: { step: runStep, whatIfs: [] } };
        expect(watched(start).step.sentence.text).toContain(sentence);
        expect(watched(start, ...keys('x', 'end')).step.sentence.text).toContain('always ends in a conflict');
      }
    } while (hint.steps.length > 0);
    expect(hint.remark.status).toBe('solved');
    expect(position.marks.size).toBeGreaterThan(0);
    expect(gridOf(position, puzzle)).not.toContain(0);
  });
});

test.each([
  [bundledText('multiple'), { headline: 'Several solutions', solutions: [{}, {}] }],
  ['11..............', { headline: 'No solution', cells: [0, 1] }],
  [
    'a; a -> b; ?- b.',
    { headline: 'Unsatisfiable', sentences: [expect.any(String), expect.stringContaining('query b')] },
  ],
])('the verdict on %j', async (text, expected) => {
  const verdicts: Verdict[] = [];
  solveJob(await inputOf(text), (verdict) => verdicts.push(verdict));
  expect(verdicts.at(-1)).toMatchObject(expected);
});
