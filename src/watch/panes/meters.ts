import { type Line, type Size, span } from '../../formats/drawing/line.js';
import type { Measures } from '../../record/measures.js';
import { numeral } from '../../support/english.js';
import type { Frame } from '../../view/frame.js';
import { pane } from '../../view/frame.js';

export const METERS_HEIGHT = 5;
const NARROWEST_BAR = 4;

function bar(part: number, whole: number, width: number): Line {
  if (width < NARROWEST_BAR) return [];
  const filled = Math.min(width, Math.ceil((width * part) / Math.max(1, whole)));
  return [span('█'.repeat(filled), part > whole ? 'bad' : 'accent'), span('░'.repeat(width - filled), 'faint')];
}

/** The Horn and non-Horn clauses, and the work of this branch against the size of the formula. */
export function metersPane({ horn, nonHorn, open, visits, size }: Measures, { width, height }: Size): Frame {
  const openText = `${numeral(open).padStart(numeral(nonHorn).length)} of ${numeral(nonHorn)} open `;
  const share = visits > size ? `${(visits / size).toFixed(1)}×` : `${Math.round((100 * visits) / Math.max(1, size))}%`;
  const shareText = ` ${share.padStart(4)} (linear: up to 100%)`;
  const lines: Line[] = [
    [span('Horn     ', 'faint'), span(`${numeral(horn)} clauses`)],
    [span('non-Horn ', 'faint'), span(openText), ...bar(open, nonHorn, width - 9 - openText.length)],
    [span('visited  ', 'faint'), span(`${numeral(visits)} of ${numeral(size)} literals`)],
    [...bar(visits, size, width - shareText.length), span(shareText, 'faint')],
  ];
  return pane({ width, height }, { title: 'Formula', lines });
}
