// Tells the formats with rules from plain grids. Every input passes through here, so it imports nothing.

/** The names that `--as` takes. `rules` is the typed format. */
export const VARIANT_FORMATS = ['rules', 'fpuzzles', 'iss', 'solo', 'keen', 'towers', 'unequal'] as const;
export type VariantFormat = (typeof VARIANT_FORMATS)[number];

const CELL = String.raw`r\d+c\d+`;
const TYPED_LINES = [
  String.raw`(?:[a-z][a-z-]*:? +)?(?:\d+[-+*x×/÷−]?:? +)*${CELL}(?:[ ,<>=-]+${CELL})+`,
  String.raw`[a-z][a-z-]* +(?:\d+[-+*x×/÷−]? +)*${CELL}`,
  String.raw`(?:[a-z][a-z-]* +\d+ +)(?:top|bottom|left|right) +\d+`,
  String.raw`(?:sandwich|skyscraper|x-?sum|hidden-?skyscraper|numbered-?room|(?:killer)?-?cage|thermo)s? +(?:\d|r\d|top|bottom|left|right)[^\n]*`,
  String.raw`anti[- ]?[a-z]+|non[- ]?consecutive|(?:anti-?)?diagonals?|windoku|disjoint-?groups|(?:latin|kenken|futoshiki|skyscrapers)(?: +\d+(?:x\d+)?)?|regions(?: +\w+)+`,
  'all-?(?:dots|xv)|global-?(?:entropy|mod)|dutch-?flatmates',
];

const SIGNS: readonly (readonly [VariantFormat, RegExp])[] = [
  ['fpuzzles', /^\s*(?:\S*(?:f-puzzles\.com|sudokupad\.app|crackingthecryptic\.com)\/|(?:fpuz(?:zles)?)?N4Ig)/],
  ['fpuzzles', /^\s*\{(?=.*"size"\s*:)(?=.*"grid"\s*:\s*\[\s*\[\s*\{)/s],
  ['fpuzzles', /^\s*(?:https?:\/\/)?(?:tinyurl\.com|bit\.ly|t\.co|is\.gd|git\.io)\//],
  ['iss', /^\s*(?:https?:\S*[?&]q=|3x3:(?:d?:)?k:|\.(?:[A-Z][A-Za-z]*)?~|\.[A-Z][a-z]+[A-Z][a-z]|\.Windoku)/],
  ['iss', /^\s*\.(?:Or|And)\s*\.|^\s*(?=\S*[<^])[\w<>^`',.]{81}\s*$|^\s*\.[A-Z][a-z]+~/m],
  ['solo', /^\s*\S*\/solo\.html#/],
  ['keen', /^\s*\S*\/keen\.html#/],
  ['towers', /^\s*\S*\/towers\.html#/],
  ['unequal', /^\s*\S*\/unequal\.html#/],
  // A game ID does not name its game, but the four games spell their descriptions differently.
  ['towers', /^\s*\d+[a-z]*:\d*\/\d*\/\d*\//],
  ['unequal', /^\s*\d+[a-z]*:(?:[a-z]*\d+[URDL]*,){4}/],
  ['keen', /^\s*\d+(?:d[a-z])?m?:[_a-z][\w]*,(?:[amsd]\d+)+\s/],
  ['solo', /^\s*\d+(?:x\d+|j)[a-z\d]*(?::\w*[_a-z][\w,]*|#\d+)\s/],
  ['rules', new RegExp(`^[ \\t]*(?:${TYPED_LINES.join('|')})[ \\t\\r]*(?:#.*)?$`, 'im')],
];

/** The format of an input that begins with `head`, if it is one with rules. */
export function recogniseVariant(head: string): VariantFormat | undefined {
  // Lines of digits and dots, the bulk of any large input, bear no sign.
  if (!/[A-Za-z<^/]|:\d+,/.test(head)) return undefined;
  const text = `${head.replace(/^[ \t]*#.*$/gm, '').trim()}\n`.replaceAll('\t', ' ');
  return SIGNS.find(([, sign]) => sign.test(text))?.[0];
}
