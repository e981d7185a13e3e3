// An argument that names no file is either the input itself or a mistyped path.
import { cellShare } from '../formats/cells/spelling.js';
import { recogniseVariant } from '../formats/variants/recognise.js';

const LONGEST_FILE_NAME = 255;

const EXTENSION = /\.(?!x+$)[a-z][a-z\d]{1,9}$/i;
const LINK_OR_DOCUMENT = /:\/\/|\n|^\s*[[{<]/;
const GAME_ID = /^\d+\w*[:#]/;
const FORMULA = /->|=>|[∧∨¬→⇒⊥⊤&|^;]|\/\\|\\\/| (?:and|or) |^not |(?:^|[\s(])[~!][\w(]|^p cnf /;

function looksLikeCells(argument: string): boolean {
  const cells = argument.replace(/[\s,;|/]/g, '');
  const isLetterGrid = /^[^/\\]*$/.test(argument) && (cells.length > 64 || /^[a-h._*?0-]+$/i.test(cells));
  if (isLetterGrid && cells.length >= 16 && Number.isInteger(Math.sqrt(cells.length))) return true;
  if (argument.length < 16 || EXTENSION.test(argument)) return false;
  return cellShare(cells) >= 0.7 || /[\d.]{16}|\.\..*\.\.[^/\\]/.test(argument);
}

export const isTypedFormula = (argument: string): boolean =>
  FORMULA.test(argument) &&
  !LINK_OR_DOCUMENT.test(argument) &&
  !looksLikeCells(argument) &&
  !recogniseVariant(argument);

export function isLiteral(argument: string): boolean {
  if (LINK_OR_DOCUMENT.test(argument) || looksLikeCells(argument) || recogniseVariant(argument)) return true;
  if (argument.length > LONGEST_FILE_NAME) return true;
  return !EXTENSION.test(argument) && (GAME_ID.test(argument) || FORMULA.test(argument));
}
