// An argument that names no file is either the input itself or a mistyped path.

import { cellShare } from '../../formats/cells/spelling.js';
import { findCode } from '../../formats/codes/recognise-code.js';
import { hasLatex } from '../../formats/formula/tidy.js';
import { ISS_ITEM } from '../../formats/recognise.js';
import { isAttempt, isRuleLine } from '../../formats/words/line-meaning.js';

const LONGEST_FILE_NAME = 255;

/** hard.txt, but not the end of a grid with x for blanks. */
const EXTENSION = /\.(?!x+$)[a-z][a-z\d]{1,9}$/i;
/** https://…, several lines, [[1,2]], {"puzzle": …}, <game …> */
const LINK_OR_DOCUMENT = /:\/\/|\n|^\s*[[{<]/;
/** 2x2:a1_2b, 3x3#12345 */
const GAME_ID = /^\d+\w*[:#]/;
/** a -> b, a | b, a /\ b, a and b, not a, ~a, p cnf 2 1, and the mistyped a - > b, (a b), a + b, a \land b. */
const FORMULA =
  /->|=>|[∧∨¬→⇒←⊥⊤↔⇔⊕⊻⊨⊢⊧∴➔➝⟶⟹⟂￢⊃≡&|^;<>=]|\/\\|\\\/| (?:and|or|v|V|xor|iff|implies|then|\+|\*|\\\w+) |^not[ (]|(?:^|[\s(])[~!][\w(]|^p cnf |^\(|[:?]-|^[~!-]?\w+, ?[~!-]?\w|^TELL\s/;
/** 1.3..4.22.4..3. or 003020600: too short for a puzzle, and no likely name for a file. */
const FEW_CELLS = /^(?=.*\d)(?:[\d._ ,]*\.\.[\d._ ,]*|[\d.]{9,})$/;

function looksLikeCells(argument: string): boolean {
  const cells = argument.replace(/[\s,;|/]/g, '');
  const isLetterGrid = /^[^/\\]*$/.test(argument) && (cells.length > 64 || /^[a-h._*?0-]+$/i.test(cells));
  if (isLetterGrid && cells.length >= 16 && Number.isInteger(Math.sqrt(cells.length))) return true;
  if (FEW_CELLS.test(argument)) return true;
  if (argument.length < 16 || EXTENSION.test(argument)) return false;
  return cellShare(cells) >= 0.7 || /[\d.]{16}|\.\..*\.\.[^/\\]/.test(argument);
}

const isPuzzle = (argument: string): boolean =>
  LINK_OR_DOCUMENT.test(argument) ||
  ISS_ITEM.test(argument) ||
  looksLikeCells(argument) ||
  findCode(argument) !== undefined ||
  (!EXTENSION.test(argument) && /[\s<>=]/.test(argument) && /r\d+c\d|\d$/i.test(argument) && isAttempt(argument));

export const isTypedFormula = (argument: string): boolean =>
  (FORMULA.test(argument) || hasLatex(argument)) && !isPuzzle(argument);

export function isInline(argument: string): boolean {
  if (isPuzzle(argument) || argument.length > LONGEST_FILE_NAME || isRuleLine(argument)) return true;
  return !EXTENSION.test(argument) && (GAME_ID.test(argument) || FORMULA.test(argument) || hasLatex(argument));
}
