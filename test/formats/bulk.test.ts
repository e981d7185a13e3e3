import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPuzzles } from '../../src/formats/read-puzzles.js';
import { isSingleReading } from '../../src/formats/reading.js';
import { readLines } from '../../src/formats/text/line-reader.js';
import { LECTURE, LECTURE_SOLUTION } from '../support/grids.js';
import { DOTTED, ROWS, read } from './read.js';

async function packed(text: string) {
  const readings = [];
  for await (const reading of readPuzzles([Buffer.from(text)])) readings.push(reading);
  return readings;
}

test.each([
  ['plain lines', '', `${DOTTED}\n`],
  ['comments between', '', `${DOTTED}\r\n# a comment\r\n\r\nA title\r\n`],
  ['ids and ratings', '', `00015097c6c3 ${LECTURE}  7.2\n`],
  ['CSV', 'id,puzzle,solution,clues\n', `17,${LECTURE},${LECTURE_SOLUTION},17\n`],
  ['quoted CSV', '"solution","puzzle"\n', `"${LECTURE_SOLUTION}","${LECTURE}"\n`],
  ['solved grids', '', `${LECTURE_SOLUTION} multiple\n`],
  ['4×4', '', '1..2..1.........\t1342421324313124\n'],
  ['16×16', '', `${'1G'.padEnd(256, '.')}\r`],
])('%s: all but the first come in one block', async (_, header, record) => {
  const [first, block, ...rest] = await packed(header + record.repeat(50));
  expect([first.kind, block.kind === 'block' && block.lines.length, rest]).toEqual(['puzzle', 49, []]);
});

test('blocks are bounded, and own their buffers', async () => {
  const blocks = (await packed(`${LECTURE}\n`.repeat(20_000))).filter((reading) => reading.kind === 'block');
  expect(blocks.map(({ lines }) => [lines[0], lines.at(-1)])).toEqual([
    [2, 16_385],
    [16_386, 20_000],
  ]);
  for (const array of blocks.flatMap(({ lines, givens }) => [lines, givens]))
    expect(array.buffer.byteLength).toBe(array.byteLength);
});

test('the fast path reads what the line reader would', async () => {
  const puzzle = fc.constantFrom(
    LECTURE,
    DOTTED,
    LECTURE,
    LECTURE.slice(1),
    `${DOTTED}.`,
    DOTTED.replace('4', 'A'),
    '-'.repeat(81),
    '',
  );
  const before = fc.constantFrom(
    '',
    '',
    '7,',
    'a b\t',
    '"x",',
    '# ',
    '#3 ',
    ' ',
    '// ',
    'x # ',
    `${LECTURE_SOLUTION};`,
  );
  const after = fc.constantFrom('', '', ' 7.2', `,${LECTURE_SOLUTION}`, ' #"', 'x', ':1');
  const line = fc.tuple(before, puzzle, after).map((parts) => parts.join(''));
  const givens = (readings: Awaited<ReturnType<typeof read>>) =>
    readings.map((reading) => [
      reading.line,
      reading.kind === 'puzzle' ? reading.puzzle.givens.join('') : reading.message,
    ]);
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (lines) => {
      expect(givens(await read(lines.map((text) => `${text}\n`).join(''), { as: 'text' }))).toEqual(
        givens(readLines(lines, {}).filter(isSingleReading)),
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 12) * 10 },
  );
});

test.each([
  LECTURE,
  '1..2..1.........',
  `{"puzzle":"${LECTURE}"}`,
  '3:f_6,a6a6a6',
  `https://sudokuexchange.com/play/?s=${LECTURE}`,
])('%s is answered before more input comes', async (line) => {
  let answers = 0;
  let onAnswer = () => {};
  async function* conversation() {
    for (let asked = 0; asked < 3; asked++) {
      const answered = new Promise<void>((resolve) => (onAnswer = resolve));
      yield Buffer.from(`${line}\n`);
      await answered;
    }
  }
  for await (const _ of readPuzzles(conversation())) {
    answers++;
    onAnswer();
  }
  expect(answers).toBe(3);
});

test.each(['\n', '\n\n'])('grids come out while the input goes on, even after a damaged one (%j)', async (end) => {
  const grid = Buffer.from(ROWS.join('\n') + end);
  let sent = 0;
  function* endless() {
    if (end.length > 1) yield grid.subarray(10);
    for (; sent < 1000; sent++) yield grid;
  }
  const kinds = [];
  for await (const { kind } of readPuzzles(endless(), { as: 'text' })) if (kinds.push(kind) === 420) break;
  expect(sent).toBeLessThan(1000);
  expect(kinds.lastIndexOf('invalid')).toBe(end.length > 1 ? 0 : -1);
});
