// Text to LaTeX, in which nothing that a user wrote can be a command.
import { printable } from './plain-text.js';

const lettered = (letters: string, names: string): [string, string][] =>
  names.split(' ').map((name, index) => [letters[index], name]);

/** Each Greek letter that LaTeX has a command for, with the command's name. */
export const GREEK: readonly (readonly [letter: string, name: string])[] = [
  ...lettered('αβγδεζηθικλμνξπρ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho'),
  ...lettered('στυφϕχψωϵ', 'sigma tau upsilon varphi phi chi psi omega epsilon'),
  ...lettered('ΓΔΘΛΞΠΣΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'),
];

const SIGNS = lettered(
  '¬∧∨→←↔⊤⊥⊕⊨≠×÷≤≥·',
  'neg land lor to gets leftrightarrow top bot oplus models neq times div leq geq cdot',
);

const SPELLED: ReadonlyMap<string, string> = new Map([
  ...[...GREEK, ...SIGNS].map(([sign, name]): [string, string] => [sign, `$\\${name}$`]),
  ...[...'#$%&_{}'].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((sign, digit): [string, string] => [sign, `$_${digit}$`]),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '^': '\\textasciicircum{}',
    '~': '\\textasciitilde{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    // After a line break, these would be read as its arguments.
    '[': '{[}',
    '*': '{*}',
    // Stands for the first of two hyphens, which would otherwise make a dash.
    '\0': '-{}',
    '′': "$'$",
    '−': '$-$',
    '–': '--',
    '…': '\\dots{}',
    '“': '``',
    '”': "''",
  }),
]);

/** The accented letters of the T1 font encoding. */
const ACCENTED = /[À-ÖØ-öø-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž]/;

/** The index of `P_1`, or both of `p_{3,5}^8`. Anything else after `_` or `^` is written out. */
const INDICES = /(?<=\p{L})_(\d+|\{[a-z\d,]+\})(?:\^(\d+))?(?![\p{L}\d_^])/u;
const TO_SPELL = new RegExp(`${INDICES.source}|[^\\n -"'-)+-;=?-Z\\]\`-z]`, 'gu');

function spelled(found: string, lower: string | undefined, upper: string | undefined): string {
  if (lower) return `$_{${lower.replace(/[{}]/g, '')}}${upper ? `^{${upper}}` : ''}$`;
  if (ACCENTED.test(found)) return found;
  return SPELLED.get(found) ?? `{[}U+${found.codePointAt(0)?.toString(16).toUpperCase()}]`;
}

/** A character that pdflatex has no glyph for is given by its code point. */
export const latexText = (text: string): string =>
  printable(text)
    .replace(/-(?=-)/g, '\0')
    .replace(TO_SPELL, spelled);

/** The first line of a fragment. */
export const latexNeeds = (...packages: string[]): string =>
  `% A fragment for pdflatex. It needs: \\usepackage[T1]{fontenc}${packages.map((name) => ` \\usepackage{${name}}`).join('')}\n`;
