// Draws the screens of a terminal emulator as one SVG picture, which is animated if there are several.
import type { IBufferCell, Terminal } from '@xterm/headless';
import { escapeMarkup } from '../src/formats/plain-text.js';

const CELL_WIDTH = 9;
const CELL_HEIGHT = 18;
const FONT_SIZE = 15;
const BASELINE = 14;
const MARGIN = 12;
const FONTS = "'DejaVu Sans Mono',Menlo,Consolas,monospace";

export interface Palette {
  readonly ink: string;
  readonly paper: string;
}

export interface Frame {
  readonly seconds: number;
  /** SVG elements: the backgrounds, then the text. */
  readonly layers: readonly [readonly string[], readonly string[]];
}

/** A colour of xterm's 6×6×6 cube or of its grey ramp, which are all that the theme uses. */
function colourOf(index: number): string {
  const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step);
  const channels =
    index >= 232
      ? [1, 1, 1].fill(8 + 10 * (index - 232))
      : [36, 6, 1].map((unit) => level(Math.floor((index - 16) / unit) % 6));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function lookOf(cell: IBufferCell, palette: Palette): { attributes: string; paper?: string } {
  const ink = cell.isFgDefault() ? undefined : colourOf(cell.getFgColor());
  const paper = cell.isBgDefault() ? undefined : colourOf(cell.getBgColor());
  const fill = cell.isInverse() ? (paper ?? palette.paper) : ink;
  const decoration = cell.isStrikethrough() ? 'line-through' : cell.isUnderline() ? 'underline' : undefined;
  const attributes = [
    fill && ` fill="${fill}"`,
    cell.isBold() && ' class="b"',
    decoration && ` text-decoration="${decoration}"`,
  ];
  return { attributes: attributes.filter(Boolean).join(''), paper: cell.isInverse() ? (ink ?? palette.ink) : paper };
}

export function frameOf(terminal: Terminal, palette: Palette, seconds = 1): Frame {
  const [backgrounds, texts]: string[][] = [[], []];
  const { active } = terminal.buffer;
  for (let row = 0; row < terminal.rows; row++) {
    const runs: (ReturnType<typeof lookOf> & { column: number; text: string })[] = [];
    for (let column = 0; column < terminal.cols; column++) {
      const cell = active.getLine(active.baseY + row)?.getCell(column) ?? active.getNullCell();
      const look = lookOf(cell, palette);
      const last = runs.at(-1);
      const text = cell.getChars() || ' ';
      if (last?.attributes === look.attributes && last.paper === look.paper) last.text += text;
      else runs.push({ ...look, column, text });
    }
    for (const { attributes, paper, column, text } of runs) {
      const y = row * CELL_HEIGHT;
      const shown = text.trim();
      const box = `M${column * CELL_WIDTH} ${y}h${text.length * CELL_WIDTH}v${CELL_HEIGHT}H${column * CELL_WIDTH}`;
      if (paper) backgrounds.push(`<path d="${box}" fill="${paper}"/>`);
      // A fixed length keeps the columns in line whichever font the viewer has.
      const length = shown.length > 1 ? ` textLength="${shown.length * CELL_WIDTH}"` : '';
      const place = `x="${(column + text.indexOf(shown)) * CELL_WIDTH}" y="${y + BASELINE}"${length}`;
      if (shown !== '') texts.push(`<text ${place}${attributes}>${escapeMarkup(shown)}</text>`);
    }
  }
  return { seconds, layers: [backgrounds, texts] };
}

/** Each element is written once, in a group with the others that show in the same frames. */
function animated(frames: readonly Frame[], layer: 0 | 1): string[] {
  const sets = frames.map(({ layers }) => new Set(layers[layer]));
  const groups = new Map<string, string[]>();
  for (const element of new Set(frames.flatMap(({ layers }) => layers[layer]))) {
    const showing = sets.map((set) => Number(set.has(element))).join('');
    groups.set(showing, [...(groups.get(showing) ?? []), element]);
  }
  const startOf = (frame: number): number => frames.slice(0, frame).reduce((sum, { seconds }) => sum + seconds, 0);
  const total = startOf(frames.length);
  return Array.from(groups, ([showing, elements]) => {
    if (!showing.includes('0')) return elements.join('');
    const changes = [...showing.matchAll(/0+|1+/g)].map(({ index }) => index);
    const times = changes.map((frame) => Number((startOf(frame) / total).toFixed(3))).join(';');
    const values = changes.map((frame) => showing[frame]).join(';');
    const timing = `values="${values}" keyTimes="${times}" dur="${total.toFixed(1)}" calcMode="discrete" repeatCount="indefinite"`;
    return `<g opacity="${showing[0]}"><animate attributeName="opacity" ${timing}/>${elements.join('')}</g>`;
  });
}

export function pictureOf(frames: readonly Frame[], { cols, rows }: Terminal, palette: Palette, title: string): string {
  const width = cols * CELL_WIDTH + 2 * MARGIN;
  const height = rows * CELL_HEIGHT + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<style>text{font:${FONT_SIZE}px ${FONTS};white-space:pre}.b{font-weight:bold}</style>`,
    `<rect width="100%" height="100%" rx="8" fill="${palette.paper}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" fill="${palette.ink}">`,
    ...animated(frames, 0),
    ...animated(frames, 1),
    '</g></svg>\n',
  ].join('\n');
}
