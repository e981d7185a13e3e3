import { expect, it } from 'vitest';
import { sentenceOf } from '../../src/explain/words/sentence.js';
import { bundled, Watching } from './watching.js';

async function sentencesOf(name: string): Promise<string[]> {
  const { recording } = new Watching(await bundled(`variants/${name}`)).session.playback;
  return [...recording.open()].flatMap((step) => (step ? sentenceOf(step, recording.wording) : []));
}

it("gives the arithmetic of each of a killer's reasons, and each combination adds up", async () => {
  const reasons = (await sentencesOf('killer')).filter((sentence) => /rules it out|demands it/.test(sentence));
  expect(reasons).toContain('r3c7 is not 1: the 24 cage at r3c7 rules it out (three cells make 24 only as 7+8+9).');
  expect(reasons.join('\n')).toContain('(9 would leave 5 for three cells, which make at least 6)');
  expect(reasons.join('\n')).toContain('(225 less the known sums leaves r1c5 − r5c6 = 1)');
  expect(reasons.filter((reason) => !/\(.*\d.*\)\.$/.test(reason))).toEqual([]);
  for (const [, total, ways] of reasons.join('\n').matchAll(/(?:make|leave) (\d+)[a-z ,]* only as (.*)\)/g)) {
    const sums = ways.split(/, | or /).map((way) => way.split('+').reduce((sum, digit) => sum + Number(digit), 0));
    expect(new Set(sums)).toEqual(new Set([Number(total)]));
  }
});

it.each([
  ['kenken', '(it multiplies to 36)'],
  ['thermo', '(it rises from its bulb)'],
])('says what a rule of a %s means', async (name, meaning) => {
  expect((await sentencesOf(name)).join('\n')).toContain(meaning);
});
