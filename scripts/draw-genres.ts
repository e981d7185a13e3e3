// Draws docs/genres.svg: some of the bundled puzzles, solved.
import { readFileSync, writeFileSync } from 'node:fs';
import { readPuzzles } from '../src/formats/read-puzzles.js';
import { puzzleSvg } from '../src/formats/svg/puzzle-svg.js';
import { solvePuzzle } from '../src/solve/solve.js';
import { finish } from '../src/support/task.js';

const SHOWN = {
  Killer: 'variants/killer.txt',
  Kakuro: 'genres/kakuro.txt',
  Nonogram: 'genres/nonogram.non',
  Queens: 'genres/queens.txt',
  Slitherlink: 'genres/slitherlink.txt',
  Masyu: 'genres/masyu.txt',
  Hashi: 'genres/hashi.txt',
  Akari: 'genres/akari.txt',
};
const ACROSS = 4;
const SIDE = 200;
const GAP = 30;

async function solvedPicture(path: string): Promise<string> {
  for await (const reading of readPuzzles([readFileSync(`puzzles/${path}`)])) {
    if (reading.kind === 'puzzle') return puzzleSvg(reading.puzzle, finish(solvePuzzle(reading.puzzle)).solution);
  }
  throw new Error(`${path} holds no puzzle`);
}

const tiles: string[] = [];
for (const [index, [name, path]] of Object.entries(SHOWN).entries()) {
  const x = GAP / 2 + (index % ACROSS) * (SIDE + GAP);
  const y = GAP + Math.floor(index / ACROSS) * (SIDE + GAP);
  const placed = (tag: string): string =>
    tag.replace(/ (?:width|height)="[^"]*"/g, '').replace('>', ` x="${x}" y="${y}" width="${SIDE}" height="${SIDE}">`);
  const label = `<text x="${x + SIDE / 2}" y="${y - 4}" text-anchor="middle" font-family="sans-serif" font-size="15">${name}</text>`;
  tiles.push(label, (await solvedPicture(path)).replace(/<svg[^>]*>/, placed));
}
const size = `width="${ACROSS * (SIDE + GAP)}" height="${Math.ceil(Object.keys(SHOWN).length / ACROSS) * (SIDE + GAP) + GAP / 2}"`;
writeFileSync(
  'docs/genres.svg',
  [`<svg xmlns="http://www.w3.org/2000/svg" ${size}>`, `<rect ${size} fill="white"/>`, ...tiles, '</svg>\n'].join('\n'),
);
