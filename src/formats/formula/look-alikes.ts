// Text that has a meaning as a formula, but that its writer may have meant in another way.
import { isTildeSpace } from './latex-layout.js';

export interface Doubt {
  readonly doubt: string;
  readonly offset: number;
}

export interface Notation {
  readonly isLatex: boolean;
  readonly isProlog: boolean;
}

interface LookAlike {
  readonly pattern: RegExp;
  readonly doubt: string;
  /** By default, in every notation. */
  readonly appliesTo?: (notation: Notation, text: string) => boolean;
}

/** Part of a line, with no arrow outside brackets and no bracket left open. */
const NO_ARROW = String.raw`(?:[^\n()>→⇒←]|\([^\n()]*\)){1,200}`;
const ARROW = '(?:[-=]>|[→⇒←]|<-)';

const LOOK_ALIKES: readonly LookAlike[] = [
  {
    pattern: /^[ \t]*- .*\n\s*- /m,
    doubt: 'the dashes that start these lines are read as ¬; a bullet is * or •',
    appliesTo: (_, text) => !/^[ \t]*[^-\s]/m.test(text),
  },
  {
    pattern: /^[ \t]*(?:[a-h]|[ivx]{1,4})\. +[^.\s][^.\n]*\.?[ \t]*$/im,
    doubt: 'the letter before this full stop is read as a formula; write a label as (a)',
    appliesTo: ({ isProlog }, text) => !isProlog && /^[ \t]*(?:b|ii)\. +\S/im.test(text),
  },
  {
    pattern: new RegExp(`^(?=\\S)${NO_ARROW}(?:\\n[ \\t]+${ARROW}|${ARROW}[ \\t]*\\n[ \\t]+(?=\\S)${NO_ARROW}$)`, 'm'),
    doubt: 'this line and the next are read as two formulas; put one that goes on in brackets',
    appliesTo: ({ isLatex }) => !isLatex,
  },
  {
    pattern: /(?<=^|[\s($])~[\p{L}(]/u,
    doubt: 'this ~ is read as the space of LaTeX; a negation is \\neg',
    appliesTo: ({ isLatex }, text) => isLatex && isTildeSpace(text),
  },
  { pattern: /[\u0304\u0305]/, doubt: 'a bar over a letter is read as part of its name; a negation is ¬' },
];

/** `text` holds no comments. */
export function lookAlikesIn(text: string, notation: Notation): Doubt[] {
  return LOOK_ALIKES.flatMap(({ pattern, doubt, appliesTo = (): boolean => true }) => {
    const offset = appliesTo(notation, text) ? text.search(pattern) : -1;
    return offset < 0 ? [] : { doubt, offset };
  });
}
