import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFormula } from '../../src/formats/formula/typed.js';
import { frameText } from '../../src/view/frame.js';
import { press } from '../../src/watch/keys.js';
import { Session } from '../../src/watch/session.js';
import { Watch } from '../../src/watch/watch.js';
import { digitsOf, FOUR, LECTURE, puzzleOf } from '../support/grids.js';
import { puzzleIn } from '../support/rules.js';
import { draw, screenOf } from '../terminal/draw.js';
import { bundled } from './watching.js';

const lecture = { name: 'lecture', puzzle: puzzleOf(digitsOf(LECTURE)) };
const sparse = { name: 'sparse', puzzle: puzzleOf(digitsOf('1200000000000000'), FOUR) };
const formula = (text: string) => ({ name: 'formula', formula: parseFormula(text) });
const branching = formula('-> a, b, c\na -> d\na, d -> false\nb -> a, d\nc -> a, b');

function watching(inputs, algorithm = 'auto') {
  const session = new Session(inputs, { algorithm, encoding: 'extended' }, true);
  /** Presses the keys, letting each move finish, and returns the screen. */
  function keys(names = '', size = {}) {
    for (const key of names.split(' ').filter(Boolean)) {
      press(session, key);
      while (session.playback.player.isSeeking) session.playback.tick(0);
    }
    return draw(new Watch(session).frame(screenOf(size)), size);
  }
  return { session, keys };
}

describe('on a puzzle', () => {
  it.each([
    ['lecture', 'p_{col,row}^digit'],
    ['genres/akari', 'p_{col,row}^value'],
    ['genres/masyu', 'p_{edge}^value'],
  ])('says how to read the variables of %s', async (name, key) => {
    expect(watching([await bundled(name)]).keys('p', { columns: 160, rows: 50 })).toContain(key);
  });

  it('shows a placement as a sentence, a clause with its counter, and a change to the grid', () => {
    const screen = watching([lecture]).keys('p');
    for (const text of [
      'r5c9 is 1: the only place',
      '[p_{7,4}^1] ∨',
      ' p_{9,5}^1 ',
      '0 premises, 1 head left: it fires',
      'r5c9 gets  1',
    ]) {
      expect(screen).toContain(text);
    }
  });

  it('stalls in the minimal encoding, and shows both branches of the split', () => {
    const screen = watching([lecture]).keys('e s');
    expect(screen).toMatch(/minimal encoding.*Propagation has stalled.*Branch 1 ⊤ → p_.*Branch 2 ⊤ → p_.*→ ⊥/s);
  });

  it('plays at its speed, and stops at the end', () => {
    const { session, keys } = watching([lecture]);
    keys('space');
    session.playback.tick(649);
    expect(session.playback.step.index).toBe(0);
    session.playback.tick(1);
    expect(session.playback.step.index).toBe(1);
    while (session.playback.isMoving) session.playback.tick(5000);
    expect(keys()).toMatch(/finished.*Solved by unit propagation alone/s);
  });

  it('says why a digit, and why not another', () => {
    const { keys } = watching([lecture]);
    expect(keys('p w')).toMatch(/Why 1 in r5c9\?.*r4c7 is 4: a given/s);
    expect(keys('3')).toMatch(/Why not 3 in r5c9\?.*row 5 has its 3 at r5c7/s);
  });

  it('stops when a chosen cell changes', () => {
    const { keys } = watching([lecture]);
    expect(keys('c down down b escape G')).toMatch(/stopped: r3c1 changed.*r3c1 is not 4/s);
  });

  it('follows an assumption to its conflict, and takes it back', () => {
    const { keys } = watching([lecture]);
    const before = keys('p left');
    expect(keys('c up up up up up up up up left left left left left a enter G')).toMatch(
      /what if r\dc\d=\d\?.*Your assumption ends/s,
    );
    expect(keys('u')).toBe(before);
  });

  it('moves between puzzles, and falls back from a method that the next cannot take', () => {
    const { keys } = watching([formula('a'), sparse], 'marking');
    expect(keys('[')).toContain('There is no earlier puzzle');
    expect(keys(']')).toMatch(/2\/2 sparse .* auto/);
    expect(keys('o up enter')).toContain('1/2 formula');
  });
});

describe('on a formula', () => {
  it('counts a premise down only when it is visited', () => {
    const { keys } = watching([formula('a\nb\na, b -> c')]);
    expect(keys('p p')).toMatch(/C3 2 {2}1 +a ∧ b → c/);
    expect(keys('right right')).toMatch(/C3 1 {2}1 +\[a\] ∧ b → c/);
  });

  it('shows the dead branch beside the current one', () => {
    expect(watching([branching]).keys('s s s')).toMatch(/✗ a {2}dead, 1 conflict.*└ ¬a {2}← here/s);
  });

  it('shows the learnt clause and the backjump', () => {
    const { keys } = watching([formula('a | b\na | ~b\n~a | b\n~a | ~b')], 'learning');
    expect(keys('s s right')).toContain('Learn clause L1');
    expect(keys('right')).toContain('Jump back from depth 1 to 0');
    expect(keys('right')).toContain('learnt clause L1');
  });
});

it('draws the same screen after a step on and a step back', () => {
  const property = fc.property(
    fc.constantFrom(sparse, branching),
    fc.array(fc.constantFrom('p', 's', 'right')),
    (input, moves) => {
      const { session, keys } = watching([input]);
      keys(moves.join(' '));
      const before = keys(session.playback.player.isAtEnd ? 'left' : '');
      expect(keys('right')).not.toBe(before);
      expect(keys('left')).toBe(before);
    },
  );
  fc.assert(property, { numRuns: 12 });
});

it('fits the screen, in ASCII too, whatever is pressed', () => {
  const key = fc.constantFrom(
    ...'right left up down enter escape p s G g e m ] [ o c w a b u 2 ? end space'.split(' '),
  );
  const size = fc.record({ columns: fc.integer({ min: 50, max: 130 }), rows: fc.integer({ min: 14, max: 40 }) });
  const property = fc.property(fc.array(key, { maxLength: 40, size: 'max' }), size, (names, size) => {
    const screen = watching([sparse, branching, formula('a\na -> b')]).keys(names.join(' '), {
      ...size,
      isAscii: true,
    });
    expect(screen).toMatch(/^[ -~\n]+$/);
    expect(screen.split('\n')).toHaveLength(size.rows);
    expect(Math.max(...screen.split('\n').map((line) => line.length))).toBeLessThanOrEqual(size.columns);
  });
  fc.assert(property, { numRuns: 40 });
});

it('Ink draws a frame as its plain text has it', () => {
  const { session, keys } = watching([lecture]);
  const screen = keys('p c');
  expect(screen.replace(/ +$/gm, '')).toBe(frameText(new Watch(session).frame(screenOf()), screenOf().theme));
});

it('moves the cursor round a board that is not square, and takes 0 as a digit', async () => {
  const puzzle = await puzzleIn('.Shape~2x3~0-2.Var~A.~R1C1_0.SameValues~2~VA~R1C1');
  const { keys } = watching([{ name: 'oblong', puzzle }]);
  expect(keys('c left up')).toMatch(/VA=·.*Cell r2c3/s);
  expect(keys('escape G c')).toContain('VA=0');
  expect(keys('g p c escape g right right right right c 0')).toMatch(/Why (not )?0 in r\dc\d/);
});
