import { type Line, type Size, span } from '../../formats/drawing/line.js';
import type { Measures } from '../../record/measures.js';
import { numeral, plural } from '../../support/english.js';
import { type Frame, pane } from '../../view/frame.js';
import { type Detail, labelled } from './step.js';

export const METERS_HEIGHT = 5;
const NARROWEST_BAR = 4;
const LABEL_WIDTH = 9;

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
export function meterDetails({ horn, nonHorn, open, visits, size }: Measures): Detail[] {
  const choices = `${numeral(nonHorn)}; ${numeral(open)} ${open === 1 ? 'leaves' : 'leave'} a choice`;
  return [
    labelled('Horn', span(plural(horn, 'clause'))),
    labelled('non-Horn', span(nonHorn === 0 ? 'none' : choices)),
    labelled('visited', span(`${numeral(visits)} of ${numeral(size)} literals`)),
  ];
}

export const shareText = ({ visits, size }: Measures): string =>
  ` ${shareOf(visits, size).padStart(4)} ${visits > size ? '' : 'of '}the formula`;

export function metersPane(measures: Measures, { width, height }: Size): Frame {
  const share = shareText(measures);
  const lines: Line[] = [
    ...meterDetails(measures).map(({ label, line }) => [span(label.padEnd(LABEL_WIDTH), 'faint'), ...line]),
    [...bar(measures.visits, measures.size, width - share.length), span(share, 'faint')],
  ];
  return pane({ width, height }, { title: 'Formula', lines });
}
