// Undoes what terminals, word processors and input methods do to a line, so that the readers see plain ASCII.

const FULL_WIDTH_OFFSET = 0xfee0;

const REPLACEMENTS: readonly (readonly [RegExp, string])[] = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes and end-of-file marks are what it removes
  [/\x1b\[[\d;]*m|[\0\x1a\xad\u200b-\u200f\u2060\ufeff]/g, ''],
  [/[\p{Zs}\f\v]/gu, ' '],
  [/…/g, '...'],
  [/[·•∙⋅・。□]/g, '.'],
  [/[‐-―−─━═┄┅┈┉╌╍]/g, '-'],
  [/[│┃║┆┇┊┋╎╏¦]/g, '|'],
  [/[\u2500-\u257f]/g, '+'],
  [/[“”„]/g, '"'],
  [/[‘’]/g, "'"],
];

/** Numerical libraries write 8 as `8.000000e+00`. */
const withoutExponents = (text: string): string =>
  text.replace(/\b\d(?:\.\d{1,20})?e\+0?[01]\b/gi, (number) => String(Number(number)));

export function cleanLine(raw: string): string {
  const text = raw.includes('+') ? withoutExponents(raw) : raw;
  if (/^[\t -~]*$/.test(text)) return text;
  const narrow = text.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
  return REPLACEMENTS.reduce((line, [pattern, plain]) => line.replace(pattern, plain), narrow);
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
