import { type Line, type Size, span } from '../../formats/drawing/line.js';
import type { Measures } from '../../record/measures.js';
import { numeral, plural } from '../../support/english.js';
import type { Frame } from '../../view/frame.js';
import { pane } from '../../view/frame.js';

export const METERS_HEIGHT = 5;
const NARROWEST_BAR = 4;

function bar(part: number, whole: number, width: number): Line {
  if (width < NARROWEST_BAR) return [];
  const filled = Math.min(width, Math.ceil((width * part) / Math.max(1, whole)));
  return [span('█'.repeat(filled), part > whole ? 'bad' : 'accent'), span('░'.repeat(width - filled), 'faint')];
}

function shareOf(part: number, whole: number): string {
  if (part > whole) return `${(part / whole).toFixed(1)}×`;
  const percent = Math.round((100 * part) / Math.max(1, whole));
  return percent === 0 && part > 0 ? '<1%' : `${percent}%`;
}

/** The Horn and non-Horn clauses, and the work of this branch against the size of the formula. */
export function metersPane({ horn, nonHorn, open, visits, size }: Measures, { width, height }: Size): Frame {
  const choices = `${numeral(nonHorn)}; ${numeral(open)} ${open === 1 ? 'leaves' : 'leave'} a choice`;
  const shareText = ` ${shareOf(visits, size).padStart(4)} ${visits > size ? '' : 'of '}the formula`;
  const lines: Line[] = [
    [span('Horn     ', 'faint'), span(plural(horn, 'clause'))],
    [span('non-Horn ', 'faint'), span(nonHorn === 0 ? 'none' : choices)],
    [span('visited  ', 'faint'), span(`${numeral(visits)} of ${numeral(size)} literals`)],
    [...bar(visits, size, width - shareText.length), span(shareText, 'faint')],
  ];
  return pane({ width, height }, { title: 'Formula', lines });
}
