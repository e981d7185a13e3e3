// Text from a file stays text, wherever it is shown.

/** Without control or text-direction characters, so that it cannot steer a terminal. Line feeds are kept. */
export const printable = (text: string): string =>
  text.replaceAll('\t', ' ').replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** A CSV field. A leading apostrophe keeps a spreadsheet from running it as a formula. */
export function csvField(text: string): string {
  const inert = printable(text).replace(/^(?=\s*[=+@]|\s*-.)/s, "'");
  return /[",;\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Text for SVG or HTML, between tags or in a quoted attribute. */
export const escapeMarkup = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
