// What the readers of text share: numbered lines, and faults that name them.
import { InputError } from '../../support/input-error.js';
import { quoted } from '../plain-text.js';
import { COLOURS } from './checked-clues.js';

export interface TextLine {
  readonly line: number;
  readonly text: string;
  /** Whether an empty line or a comment stands above it. */
  readonly followsGap?: boolean;
}

export function refuseAt({ line }: TextLine, cause: string): never {
  throw new InputError(cause, { line });
}

export const numberIn = (token: string): number | undefined => (/^\d{1,4}$/.test(token) ? Number(token) : undefined);

/** The clue of one line of a nonogram. */
export function runsIn(line: TextLine): number[] {
  const faultOf = (token: string): string => (/^\d+[a-z]/i.test(token) ? COLOURS : `${quoted(token)} is not a number`);
  const tokens = line.text.split(/[\s,;"]+/).filter(Boolean);
  return tokens.map((token) => numberIn(token) ?? refuseAt(line, faultOf(token))).filter((run) => run > 0);
}
