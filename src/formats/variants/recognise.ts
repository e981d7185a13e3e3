// Tells the formats with rules from plain grids. Every input passes through here, so it imports nothing.

/** The names that `--as` takes. `rules` is the typed format. */
export const VARIANT_FORMATS = ['rules', 'fpuzzles', 'iss', 'solo', 'keen', 'towers', 'unequal'] as const;
export type VariantFormat = (typeof VARIANT_FORMATS)[number];

const CELL = String.raw`r\d+c\d+`;
const WORD = '[a-z][a-z-]*:? +';
const NUMBERS = String.raw`(?:\d+[-+*x×/÷−]?:? +)*`;
const SIDE = '(?:top|bottom|left|right)';

/** Whole lines of the typed format. A misspelt keyword still fits, so that the reader can say what was meant. */
const TYPED_LINES = [
  `(?:${WORD}${NUMBERS}|${CELL}[ <>=]+)${CELL}(?:[ ,<>=-]+${CELL})*`,
  `${WORD}${NUMBERS}${SIDE}(?: +[\\d._-]+)+`,
  String.raw`(?:cage|thermo|arrow) +(?:\d|r\d).*`,
  String.raw`(?:latin|kenken|futoshiki|skyscrapers)(?: +\d+(?:x\d+)?)?|regions(?: +\w+)+`,
  'anti[- ]?(?:k[a-z]+|taxicab|diagonal)|diagonals?|windoku|disjoint[- ]?groups|non[- ]?consecutive',
  'all[- ]?(?:dots|xv)|global[- ]?(?:entropy|mod)|dutch[- ]?flatmates',
];

const SIGNS: readonly (readonly [VariantFormat, RegExp])[] = [
  ['fpuzzles', /^(?:\S*(?:f-puzzles\.com|sudokupad\.app|crackingthecryptic\.com)\/|(?:fpuz(?:zles)?)?N4Ig)/],
  ['fpuzzles', /^\{(?=.*"size"\s*:)(?=.*"grid"\s*:\s*\[\s*\[\s*\{)/s],
  ['fpuzzles', /^(?:https?:\/\/)?(?:tinyurl\.com|bit\.ly|t\.co|is\.gd|git\.io)\//],
  ['iss', /^(?:https?:\S*[?&]q=|3x3:(?:d?:)?k:|\.(?:Anti|Strict|Global|Disjoint|Dutch|NoBoxes|Windoku))/],
  ['iss', /^ *(?:(?:\.[A-Za-z]*)+~|(?=\S*[<^])[\w<>^`',.]{81}\s)/m],
  ['solo', /^\S*\/solo\.html#/],
  ['keen', /^\S*\/keen\.html#/],
  ['towers', /^\S*\/towers\.html#/],
  ['unequal', /^\S*\/unequal\.html#/],
  // A game ID does not name its game, but the four games spell their descriptions differently.
  ['towers', /^\d+[a-z]*:\d*\/\d*\/\d*\//],
  ['unequal', /^\d+[a-z]*:(?:[a-z]*\d+[URDL]*,){4}/],
  ['keen', /^\d+(?:d[a-z])?m?:[_a-z]\w*,(?:[amsd]\d+)+\s/],
  ['solo', /^\d+(?:x\d+|j)[a-z\d]*(?::\w*[_a-z][\w,]*|#\d+)\s/],
  // The collection's other games, which the reader refuses by name.
  ['solo', /^\S*(?:sgtatham\S*\.html#|\/[a-z]+\.html#\d+x\d+\w*(?::|#|%3A|%23))/],
  ['solo', /^\d+x\d+\w*:(?:(?:\d\d?(?:\.\d\d?)*)?\/){5}/],
  ['rules', new RegExp(`^[ \\t]*(?:${TYPED_LINES.join('|')})[ \\t\\r]*(?:#.*)?$`, 'im')],
];

/** The format of an input that begins with `head`, if it is one with rules. */
export function recogniseVariant(head: string): VariantFormat | undefined {
  // Lines of digits and dots, the bulk of any large input, bear no sign.
  if (!/[A-Za-z<^/]|:\d+,/.test(head)) return undefined;
  const text = `${head.replace(/^[ \t]*#.*$/gm, '').trim()}\n`.replaceAll('\t', ' ');
  return SIGNS.find(([, sign]) => sign.test(text))?.[0];
}
