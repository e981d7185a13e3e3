// Draws docs/performance.svg from the one-thread table of docs/performance.md, where the figures stand.
import { readFileSync, writeFileSync } from 'node:fs';

const LEFT = 170;
const TOP = 44;
const SCALE = 320;
const ROW = 52;
const BAR = 14;
const SOLVERS = [
  { name: 'hornsplit', colour: '#0072b2' },
  { name: 'tdoku', colour: '#8c8c8c' },
  { name: 'Schoku', colour: '#e69f00' },
];

const section = readFileSync('docs/performance.md', 'utf8').split('### One thread')[1].split('###')[0];
const rows = [...section.matchAll(/^\| (.+?) \| .+? \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \|/gm)];

const label = (x: number, y: number, text: string, anchor = 'start'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;

const bars = rows.flatMap(([, name, ...figures], row) => {
  const times = figures.map(Number);
  const top = TOP + row * ROW;
  const shapes = SOLVERS.map(({ name: solver, colour }, index) => {
    const share = times[index] / Math.min(...times.slice(1));
    const y = top + index * BAR;
    const width = Math.round(share * SCALE);
    const bar = `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR - 2}" fill="${colour}"/>`;
    return bar + label(LEFT + width + 6, y + BAR - 3, `${share.toFixed(2)} ${solver}`);
  });
  return [label(LEFT - 10, top + 2 * BAR - 3, name, 'end'), ...shapes];
});

const size = `width="700" height="${TOP + rows.length * ROW + 4}"`;
const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">`,
  `<rect ${size} fill="white"/>`,
  label(LEFT, 24, "Time a puzzle ÷ the faster peer's, on one thread. Shorter is better."),
  ...bars,
  '</svg>\n',
];
writeFileSync('docs/performance.svg', lines.join('\n'));
