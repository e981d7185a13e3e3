// Text from a file stays text, wherever it is shown.

/** Without the characters that could steer a terminal, or that XML forbids. Line feeds are kept. */
export const printable = (text: string): string =>
  text.replaceAll('\t', ' ').replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069\ufffe\uffff]|\p{Cs}/gu, '\ufffd');

const LONGEST_QUOTE = 30;

/** A piece of the input, fit for a message. */
export function quoted(value: unknown): string {
  const text = typeof value === 'object' && value !== null ? '{…}' : String(value);
  return `"${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text)}"`;
}

/** A CSV field. A leading apostrophe keeps a spreadsheet from running it as a formula. */
export function csvField(text: string): string {
  const inert = printable(text).replace(/^(?=\s*[=+@]|\s*-.)/s, "'");
  return /[",;\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Text for SVG or HTML, between tags or in a quoted attribute. */
export const escapeMarkup = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

// The bytes that the readers and writers of large files work with.
export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const MINUS = 0x2d;
export const ZERO = 0x30;
export const LETTER_V = 0x76;
