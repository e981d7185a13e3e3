// A code is a whole puzzle in one word: a link, a game ID, or a line of HoDoKu's library.

export const GAME_FORMATS = ['solo', 'keen', 'towers', 'unequal'] as const;
type GameFormat = (typeof GAME_FORMATS)[number];

export type CodeFormat =
  | GameFormat
  | 'fpuzzles'
  | 'iss'
  | 'hodoku'
  | 'sudokuwiki'
  | 'exchange'
  | 'coach'
  | 'other-site'
  | 'genre'
  | 'json'
  | 'drawing';

/** In order of trial. Each sign comes with a sample, which the tests hold it to. */
export const SIGNS: readonly (readonly [format: CodeFormat, sign: RegExp, sample: string])[] = [
  ['fpuzzles', /^\S*(?:f-puzzles\.com|sudokupad\.app|crackingthecryptic\.com)\//i, 'f-puzzles.com/?load=N4Ig'],
  ['fpuzzles', /^(?:fpuz(?:zles)?)?N4Ig/, 'N4IgzglgXgpiBcAWAvkA'],
  ['fpuzzles', /^(?:https?:\/\/)?(?:tinyurl\.com|bit\.ly|t\.co|is\.gd|git\.io)\//, 'tinyurl.com/abc'],
  ['sudokuwiki', /^\S*sudokuwiki\.org\//i, 'sudokuwiki.org/sudoku.htm?bd=0030'],
  ['exchange', /^\S*sudokuexchange\.com\//i, 'sudokuexchange.com/play/?s=03QE'],
  ['coach', /^\S*sudoku\.coach\/|^SCv\d+_/i, 'SCv7_32_f2eam'],
  ['other-site', /^\S*penpa-edit/i, 'https://swaroopg92.github.io/penpa-edit/#m=solve'],
  [
    'genre',
    /^\S*(?:puzz\.link|pzv\.jp|pzplus|pzprxs)|^\S*\/p(?:\.html)?\?\w+\/\S*\d\/\d/i,
    'https://puzz.link/p?akari/3/3/jeh',
  ],
  [
    'genre',
    /^\S*\/(?:pattern|unruly|lightup|tents|mines|loopy|pearl|bridges|singles)\.html#/,
    'js/lightup.html#3x3:d4d',
  ],
  ['iss', /^https?:\S*[?&]q=(?:\.|%2E|\S{81})/i, 'https://example.org/?q=.AntiKnight'],
  ['iss', /^3x3:(?:d?:)?k:/, '3x3::k:768:768:'],
  ['iss', /^(?=\S*[<^])[\w<>^`',.]{81}$/, 'j<<<<<<<<'.repeat(9)],
  ['hodoku', /^:[\w-]*:\w*:[\d.+]{60}/, `:0000:x:${'.+1'.repeat(40)}2:::`],
  ['hodoku', /^(?=.*\+)(?:\+[1-9]|[\d.]){81}$/, `${'.+1'.repeat(40)}2`],
  ['solo', /^\S*\/solo\.html#/, 'js/solo.html#2x2:a1n'],
  ['keen', /^\S*\/keen\.html#/, 'js/keen.html#3:f_6,a6a6a6'],
  ['towers', /^\S*\/towers\.html#/, 'js/towers.html#3:3///////////'],
  ['unequal', /^\S*\/unequal\.html#/, 'js/unequal.html#2:0,0,0,0,'],
  // A game ID does not name its game, but the four games spell their descriptions differently.
  ['towers', /^\d+[a-z]*:\d*\/\d*\/\d*\//, '3:3///////////'],
  ['unequal', /^\d+[a-z]*:(?:[a-z]*\d+[URDL]*,){4}/, '2:0R,0,0,0,'],
  ['keen', /^\d+(?:d[a-z])?m?:[_a-z]\w*(?:,(?:[amsd]\d*)+|(?<=_\w{30}),?)$/, '3:f_6,a6a6a6'],
  ['solo', /^\d+(?:x\d+|j)[a-z\d]*(?::\w*[_a-z][\w,]*|#\d+)$/, '2x2:a1d2b3d3a'],
  // The collection's other games, which the reader refuses by name.
  ['solo', /^\S*(?:sgtatham\S*\.html#|\/[a-z]+\.html#\d+x\d+\w*(?::|#|%3A|%23))/, 'js/net.html#3x3:1c45d3812'],
  ['solo', /^\d+x\d+\w*:(?:(?:\d\d?(?:\.\d\d?)*)?\/){5}/, '3x3:2/1/2/1.1/1.1/1'],
];

export interface Code {
  readonly format: CodeFormat;
  readonly code: string;
  /** The rest of its line. */
  readonly beside: string;
}

/** Some plain lines begin like an ID of Unequal: "1:0,0,3,0,…" is a numbered list of cells. */
const NUMBERED_LIST = /^\d+:(?:\d,){80}\d$/;

/** An ID of Singles looks like a full Sudoku behind a label, but its rows repeat their digits. */
function isSinglesId(word: string): boolean {
  const [, side, cells] = /^(\d)x\1[a-z]*:([1-9]+)$/.exec(word) ?? [];
  const rows = cells?.length === Number(side) ** 2 ? cells.match(new RegExp(`.{${side}}`, 'g')) : [];
  return (rows?.filter((row) => /(.).*\1/.test(row)).length ?? 0) > 1;
}

export function formatOfCode(word: string): CodeFormat | undefined {
  if (NUMBERED_LIST.test(word)) return undefined;
  return isSinglesId(word) ? 'solo' : SIGNS.find(([, sign]) => sign.test(word))?.[0];
}

/** Without the brackets or quotes around it, or the mark that ends its sentence. */
function unwrapped(word: string): string {
  const opened = word.replace(/^(?:.*\]\((?=http)|[<("'`]+(?=\w))/, '');
  // In the body of a link of puzz.link, a full stop is a clue. Only one after a closing sign ends a sentence.
  const hasBody = /\?[\w=&:/-]{1,200}\/\d+\/\d+\//.test(opened);
  return opened.replace(hasBody ? /[>)"'`,;!?][>)"'`.,;!?]{0,8}$/ : /(?<=[\w=/+%-])[>)"'`.;!?]+,?$/, '');
}

/** The first code on a line. */
export function findCode(text: string): Code | undefined {
  // Lines of digits and dots, the bulk of any large input, bear no sign.
  if (!/[:/<^+]|N4Ig|SCv|\w#\d/i.test(text)) return undefined;
  const line = text.trim();
  if (/^\{".*\}$/.test(line)) return { format: 'json', code: line, beside: '' };
  for (const { 0: word, index } of line.matchAll(/\S{5,}/g)) {
    const isKiller = word.length === 81 && !word.includes(':');
    const code = isKiller ? word : unwrapped(word);
    const format = formatOfCode(code);
    if (!format) continue;
    const after = line.slice(index + word.length);
    // A query string turns each + of a payload into a space, and HoDoKu puts spaces between candidates.
    const hasSpaces =
      format === 'fpuzzles' ? /N4Ig/.test(code) && /^[ \w+/=%]*$/.test(after) : format === 'hodoku' && code[0] === ':';
    return { format, code: hasSpaces ? code + after : code, beside: line.slice(0, index) + after };
  }
  return undefined;
}
