// The runs of a nonogram's line. A filling is a path: white cells of the gap before a run, a start of that run, white
// cells of the next gap, and so on. Each step needs one before it and one after it, and each colour of a cell needs a
// step that gives it. So unit propagation rules out exactly what lies on no path, which is all of line logic.
import { type Literal, negate } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { cellName } from '../../puzzle/layout.js';
import { range } from '../../support/collections.js';
import { type Scope, TRUE } from './scope.js';

export function encodeRuns(scope: Scope, { cells, lengths }: Shapes['runs']): void {
  const shaded = cells.map((cell) => scope.holds(cell, 1));
  // How far the runs can move from their places when packed to the left. Every list below is by that shift.
  const slack = cells.length - lengths.reduce((sum, length) => sum + length + 1, -1);
  if (lengths.length === 0) for (const literal of shaded) scope.demand(literal, []);
  else if (slack < 0) scope.demand(TRUE, []);
  if (lengths.length === 0 || slack < 0) return;

  const givingShade = cells.map((): Literal[] => []);
  const givingWhite = cells.map((): Literal[] => []);
  const nameAt = (place: number): string => cellName(cells[place], scope.layout);

  /** "The cell just before `packed + shift` is white, and in gap `gap`". Beyond the line's ends, that needs no cell. */
  function gapAt(gap: number, packed: number): Literal[] {
    const fresh = scope.variables(
      (place) => `${cells[place] === undefined ? 'the end' : nameAt(place)} lies just after ${gap} of the runs`,
    );
    const whites = range(slack + 1).map((shift) => fresh(packed + shift - 1));
    for (const [shift, white] of whites.entries()) {
      const place = packed + shift - 1;
      if (place < 0 || place === cells.length) continue;
      scope.define(white, [negate(shaded[place])]);
      givingWhite[place].push(white);
    }
    return whites;
  }

  let packed = 0;
  let before = gapAt(0, packed);
  scope.demand(TRUE, [before[0]]);
  for (let shift = 1; shift <= slack; shift++) scope.define(before[shift], [before[shift - 1]]);
  for (const [run, length] of lengths.entries()) {
    const fresh = scope.variables((place) => `run ${run + 1} starts at ${nameAt(place)}`);
    const after = gapAt(run + 1, packed + length + 1);
    for (let shift = 0; shift <= slack; shift++) {
      const start = fresh(packed + shift);
      scope.define(start, [before[shift]]);
      scope.define(start, [after[shift]]);
      scope.define(before[shift], shift < slack ? [start, before[shift + 1]] : [start]);
      scope.define(after[shift], shift > 0 ? [start, after[shift - 1]] : [start]);
      for (let place = packed + shift; place < packed + shift + length; place++) {
        scope.define(start, [shaded[place]]);
        givingShade[place].push(start);
      }
    }
    packed += length + 1;
    before = after;
  }
  scope.demand(TRUE, [before[slack]]);
  for (let shift = 0; shift < slack; shift++) scope.define(before[shift], [before[shift + 1]]);
  for (const [place, literal] of shaded.entries()) {
    scope.demand(literal, givingShade[place]);
    scope.demand(negate(literal), givingWhite[place]);
  }
}
