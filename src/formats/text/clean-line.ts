// Undoes what terminals, word processors and input methods do to a line, so that the readers see plain ASCII.

const FULL_WIDTH_OFFSET = 0xfee0;

type Replacements = readonly (readonly [RegExp, string])[];

/** What any typed text may suffer, be it a grid, a rule or a formula. */
const TYPOGRAPHY: Replacements = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes and end-of-file marks are what it removes
  [/\x1b\[[\d;]*m|[\0\x1a\xad\u200b-\u200f\u2060\ufeff]/g, ''],
  [/[\p{Zs}\f\v]/gu, ' '],
  [/[‐-―−]/g, '-'],
  [/[“”„]/g, '"'],
  [/[‘’]/g, "'"],
];

/** The signs that grids are drawn with. */
const DRAWING: Replacements = [
  [/…/g, '...'],
  [/[·•◦‣▪∙⋅・。□]/g, '.'],
  [/[─━═┄┅┈┉╌╍]/g, '-'],
  [/[│┃║┆┇┊┋╎╏¦]/g, '|'],
  [/[\u2500-\u257f]/g, '+'],
];

const replaced = (text: string, replacements: Replacements): string =>
  replacements.reduce((plainer, [pattern, plain]) => plainer.replace(pattern, plain), text);

const isAscii = (text: string): boolean => !/[^\t\n\r -~]/.test(text);

/** With plain spaces, dashes and quotes, and no full-width or invisible characters. */
export function plainCharacters(text: string): string {
  if (isAscii(text)) return text;
  const narrow = text.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
  return replaced(narrow, TYPOGRAPHY);
}

/** Numerical libraries write 8 as `8.000000e+00`. */
const withoutExponents = (text: string): string =>
  text.replace(/\b\d(?:\.\d{1,20})?e\+0?[01]\b/gi, (number) => String(Number(number)));

/** E-mail puts "> " before each line that it quotes. */
const withoutQuoting = (text: string): string =>
  text.replace(/^(?:> ?)*>(?: |$|(?=http))/, (marks) => ' '.repeat(marks.length));

export function cleanLine(raw: string): string {
  const text = raw.includes('+') ? withoutExponents(raw) : raw;
  return withoutQuoting(isAscii(text) ? text : replaced(plainCharacters(text), DRAWING));
}

/** A line without what surrounds its cells: a comment, quotes and brackets, or the syntax of Markdown or a program. */
export const bareCells = (text: string): string =>
  text
    .replace(/\s(?:#|\/\/).*| multiple$/, '')
    .replace(/^\s*[a-z][\w [\]]{0,40}=\s*(?:[\w.]+\()?(?=[[{])/i, '')
    .replace(/^(\W{0,4})(?:row ?|r)(\d\d?)\b(?![.*?-])/i, '$1$2')
    .replace(/\b(?:null|None|NaN|nan|NA|[nN]\/[aA])\b(?![.*?-])/g, '.')
    .replace(/\| +\*\*(\w\w?)\*\* +(?=\|)/g, '| $1 ')
    .replace(/[[\](){}<>"']/g, ' ');

/** What may stand between a puzzle and the other text of its line. */
export const DELIMITERS = ' \t,;:|"\'#/=&()[]{}<>';

export const wordsOf = (text: string): string[] => text.match(/[^\s,;:|"'#/=&()[\]{}<>]+/g) ?? [];
