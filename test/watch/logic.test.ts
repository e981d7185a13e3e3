import { expect, it } from 'vitest';
import { puzzleIn } from '../support/rules.js';
import { bundled, Watching } from './watching.js';

it('ends a proof with the conclusion of its step, and says why a key does nothing', async () => {
  const watching = new Watching(await bundled('splits'), 'logic');
  expect(watching.press('x')).toContain('This step is no technique');
  expect(watching.press('e')).toMatch(/^splits +logic.*The techniques use every rule/s);
  expect(watching.press('s', 'x', 'G')).toMatch(/So r5c2 is not 8\..*×!/s);
  expect(watching.press('x')).toContain('Press u');
});

it.each(['killer', 'kenken', 'thermo'])('proves each step of a %s with no unrelated steps', async (name) => {
  const { recording } = new Watching(await bundled(`variants/${name}`), 'logic').session.playback;
  const events = [...recording.open()].flatMap((step) => (step?.event.kind === 'deduce' ? [step.event] : []));
  expect(events.length).toBeGreaterThan(20);
  for (const { prove } of events.slice(0, 40)) {
    const steps = [...prove()].filter((step) => step !== undefined);
    expect(steps.at(-1).event).toMatchObject({ outcome: 'refuted' });
    expect(steps.length).toBeLessThan(60);
  }
});

it('shows the moves of a refutation, and says so when they do not all fit', async () => {
  const puzzle = await puzzleIn('800000000003600000070090200050007000000045700000100030001000068008500010090000400');
  expect(new Watching({ name: 'hard', puzzle }, 'logic').press('s')).toMatch(/Conflict: .*Press x to follow/s);
});
