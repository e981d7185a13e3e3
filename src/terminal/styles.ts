// How each kind of text looks. Coloured text takes mid-tones and a highlight sets both of its colours, so one theme
// reads on light and on dark. No meaning rests on colour alone.
import type { Tone } from '../formats/drawing/line.js';
import type { Theme } from '../view/theme.js';

/** For each tone, its SGR codes with colour and without. */
const TONES = {
  plain: [[], []],
  strong: [['1'], ['1']],
  faint: [['38;5;244'], []],
  accent: [['38;5;32'], []],
  clue: [['38;5;135'], []],
  heading: [['1', '38;5;32'], ['1']],
  good: [['1', '38;5;34'], ['1']],
  assumed: [['1', '38;5;166'], ['1']],
  bad: [['1', '38;5;196'], ['1']],
  lit: [['38;5;16', '48;5;229'], ['4']],
  litFaint: [['38;5;240', '48;5;229'], ['4']],
  forced: [
    ['1', '38;5;16', '48;5;120'],
    ['1', '7'],
  ],
  removed: [['38;5;16', '48;5;216'], ['7']],
  conflict: [
    ['1', '38;5;231', '48;5;160'],
    ['1', '7'],
  ],
  cursor: [['1', '38;5;16', '48;5;117'], ['7']],
} as const satisfies Record<Tone, readonly [readonly string[], readonly string[]]>;

export function styled(text: string, tone: Tone, { hasColour }: Theme): string {
  const codes: readonly string[] = TONES[tone][hasColour ? 0 : 1];
  // One code to a sequence, which is the form that Ink's output stage reads reliably.
  return codes.length === 0 ? text : `${codes.map((code) => `\x1b[${code}m`).join('')}${text}\x1b[0m`;
}
