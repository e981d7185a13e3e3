import { expect, test } from 'vitest';
import { recordingOf } from '../../src/explain/recording.js';
import { finish } from '../../src/support/task.js';
import { splitTreePane } from '../../src/watch/panes/split-tree.js';
import { digitsOf, LECTURE, puzzleOf } from '../support/grids.js';
import { draw } from '../terminal/draw.js';

test('a path taller than the pane shows its end, and no assumption twice', () => {
  const input = { name: 'lecture', puzzle: puzzleOf(digitsOf(LECTURE)) };
  let cutPaths = 0;
  for (const step of finish(recordingOf(input, { algorithm: 'auto', encoding: 'minimal' })).open()) {
    if (step?.event.kind !== 'split') continue;
    const path = [];
    for (let node = step.branch; node.parent; node = node.parent) path.unshift(`${node.literal}`);
    expect(new Set(path).size).toBe(path.length);
    if (step.tally.splits % 10 !== 0) continue;
    const text = draw(splitTreePane({ ...step, isDead: false, tag: String, width: 60, height: 6 }));
    const shown = [...text.matchAll(/└ (\d+)/g)].map(([, literal]) => literal);
    expect(shown).toEqual(path.slice(-shown.length));
    if (shown.length < path.length) cutPaths++;
    if (step.tally.splits >= 400) break;
  }
  expect(cutPaths).toBeGreaterThan(0);
});
