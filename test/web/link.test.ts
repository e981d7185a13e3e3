import { expect, test } from 'vitest';
import { type AppState, firstState, linkOf, nextState } from '../../src/web/app-state.js';
import { type Link, linkText, readLink } from '../../src/web/link.js';
import { packed } from '../../src/web/packing.js';
import { readJob } from '../../src/web/work/read.js';
import { bundledText, RELEASED_LINK, SMALL } from './samples.js';

const dataOf = (text: string) => packed(Buffer.from(text));

/** The state of a page once it has read what the link holds. */
async function stateAt(link: string, ownLink = ''): Promise<AppState> {
  let state = firstState(link, ownLink);
  if (state.opening) {
    await readJob(state.opening.source, (report) => {
      state = nextState(state, { kind: 'read', report });
    });
  }
  return state;
}

test('the first released link keeps its meaning', async () => {
  const state = await stateAt(RELEASED_LINK);
  expect(state.opened).toMatchObject({ text: SMALL, inputs: [{ name: 'small' }] });
  expect(state.place).toMatchObject({
    view: 'watch',
    index: 0,
    moment: {
      algorithm: 'auto',
      encoding: 'extended',
      step: 12,
      whatIfs: [{ assumed: { cell: 'r1c2', digits: [2] }, step: 4 }],
      cursor: { cell: 'r1c2', digits: [2] },
    },
  });
  expect(linkOf(state)).toBe(RELEASED_LINK);
});

test.each<[string, Link]>([
  [
    'v=1&view=hint&name=a+b&puzzle=3&digits=r1c2.4*r2c1.3&marks=r4c1.2.3&hint=2&notation=player&step=2&if=proof.7&as=grid&box=2x3&symbols=ABCDEF&size=9',
    {
      place: {
        view: 'hint',
        index: 2,
        writing: {
          entries: [
            { cell: 'r1c2', digits: [4] },
            { cell: 'r2c1', digits: [3] },
          ],
          marks: [{ cell: 'r4c1', digits: [2, 3] }],
        },
        hintStep: 1,
        proof: { step: 2, whatIfs: [{ step: 7 }], isPlayerNotation: true },
      },
      input: { name: 'a b', options: { as: 'grid', box: { rows: 2, columns: 3 }, symbols: 'ABCDEF' }, size: 9 },
    },
  ],
  [
    'v=1&view=tutor&lesson=marking&answer=&answer=a+%26+b',
    { place: { view: 'tutor', index: 0, study: { subject: { lesson: 'marking' }, answers: ['', 'a & b'] } } },
  ],
  ['v=1&view=tutor&practice=7', { place: { view: 'tutor', index: 0, study: { subject: { seed: 7 }, answers: [] } } }],
])('%s is read and written', (text, link) => {
  expect(readLink(`${text}&unknown=1`)).toEqual(link);
  expect(linkText(link)).toBe(text);
});

test('a link that is cut short after its view is refused, even by a page with an input of its own', async () => {
  const ownLink = `v=1&data=${dataOf(bundledText('lecture'))}`;
  for (let length = 'v=1&view=watch&name'.length; length < RELEASED_LINK.length; length++) {
    const state = await stateAt(RELEASED_LINK.slice(0, length), ownLink);
    expect([length, state.opened, state.refusal?.fault]).toEqual([length, undefined, expect.any(String)]);
  }
});

test.each([
  ['v=2&view=solve', 'version "2"'],
  ['section-3', 'does not start with v=1'],
  ['v=1&view=watch', 'holds no puzzle'],
  ['v=1&view=watch&step=-1', '"-1" for "step"'],
  ['v=1&view=tutor&lesson=markign', 'did you mean marking?'],
  ['v=1&name=big.txt&size=5', 'big.txt was too large'],
  [`v=1&puzzle=2&data=${dataOf(SMALL)}`, 'puzzle 2, and its input has 1 puzzle'],
  [`v=1&view=hint&digits=r5c1.1&data=${dataOf(SMALL)}`, 'the cell r5c1'],
  [`v=1&view=hint&digits=r1c2.5&data=${dataOf(SMALL)}`, 'puts 5 in r1c2'],
  [`v=1&view=hint&digits=r1c1.2&data=${dataOf(SMALL)}`, 'r1c1, which is given'],
])('%s is refused: %s', async (link, cause) => {
  const { refusal, place } = await stateAt(link);
  expect([place.view, refusal?.fault]).toEqual(['open', expect.stringContaining(cause)]);
});

test("an input that is too large for a link is found again in the page's own", async () => {
  const noise = Array.from({ length: 6000 }, () => `# ${crypto.randomUUID()}\n`).join('');
  const ownLink = `v=1&name=big.txt&data=${dataOf(SMALL + '\n'.repeat(2) + noise)}`;
  const link = linkOf(nextState(await stateAt('', ownLink), { kind: 'go', change: { view: 'watch' } }));
  expect(link).toMatch(/^v=1&view=watch&name=big.txt&size=\d+$/);
  expect(await stateAt(link, ownLink)).toMatchObject({ place: { view: 'watch' }, opened: { inputs: [{}] } });
});

test('what was written in one puzzle is not carried to the next', async () => {
  const state = await stateAt(`v=1&view=hint&digits=r1c2.2&data=${dataOf(`${SMALL}\n${SMALL}`)}`);
  expect(state.place.writing?.entries).toHaveLength(1);
  expect(nextState(state, { kind: 'go', change: { index: 1 } }).place).toEqual({ view: 'hint', index: 1 });
});
