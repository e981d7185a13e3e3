import { expect, it } from 'vitest';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { bundled, Watching } from './watching.js';

it.each(['lecture', 'small', 'singles', 'splits', 'variants/diagonal'])(
  'places a digit of %s within two seconds of playing',
  async (name) => {
    const watching = new Watching(await bundled(name));
    const { playback } = watching.session;
    watching.press('space');
    watching.wait(2000);
    expect(playback.isPlacement(playback.step)).toBe(true);
  },
);

it('plays the givens as one beat, which leaves no mark of a digit in the row of its given', async () => {
  const watching = new Watching(await bundled('lecture'));
  watching.press('space');
  watching.wait(1400);
  expect(watching.screen).toMatch(/Steps 2 to 410.*The givens rule out 409 candidates/s);
  watching.wait(600);
  expect(watching.screen).toMatch(/r5c9 is 1.*410 The givens rule out/s);
  const rows = watching.screen.split('\n').filter((row) => /^\d │.*\[1\]/.test(row));
  expect(rows.map((row) => row.includes('¹'))).toEqual([false, false, false]);
});

it('gives each placed digit one beat for its eliminations, and the arrows single steps', async () => {
  const watching = new Watching(await bundled('lecture'));
  const { playback } = watching.session;
  const rests = new Set([playback.step]);
  for (watching.press('space'); playback.isMoving; watching.wait(25)) rests.add(playback.step);
  const visited = [...rests].flatMap((step) =>
    step.event.kind === 'derive' && !playback.isPlacement(step) ? [step.visiting] : [],
  );
  expect([...rests].filter((step) => playback.isPlacement(step))).toHaveLength(81 - 17);
  expect(new Set(visited).size).toBe(visited.length);

  watching.press('g', 'space');
  while (!watching.screen.includes('The 1 in r5c9 rules out')) watching.wait(300);
  const { index } = playback.step;
  expect(watching.press('left')).toMatch(new RegExp(`Step ${index - 1} .*at most`, 's'));
});

it('writes clauses in either notation', async () => {
  const watching = new Watching(await bundled('splits'));
  expect(watching.press('s')).toMatch(/Branch 1 ⊤ → p_/);
  expect(watching.press('n')).toMatch(/Branch 1 ⊤ → r\dc\d=\d/);
  expect(watching.press('right')).not.toContain('p_{');
  expect(watching.press('n', 'right')).toMatch(/\[¬p_\{\d,\d\}\^\d\] ∨/);
});

it('keeps ✓ and ✗ out of the clause list, since the tutor puts them on letters', () => {
  const screen = new Watching({ name: 'formula', formula: parseFormula('a; a -> false') }).press('G', 'left');
  expect(screen).toMatch(/holds.*fails/s);
  expect(screen).not.toMatch(/[✓✗]/);
});
