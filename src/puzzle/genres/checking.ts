// What the checkers of the genres share. They go by rows and columns, and use nothing that the rules use.
import type { Clues } from './clues.js';
import type { Answer } from './genre.js';

export type Place = readonly [row: number, column: number];

export const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, number) => sum + number, 0);

export const columnsOf = (answer: Answer): number[][] => answer[0].map((_, column) => answer.map((row) => row[column]));

export const placesOf = ({ rows, columns }: Pick<Clues, 'rows' | 'columns'>): Place[] =>
  Array.from({ length: rows * columns }, (_, index) => [Math.floor(index / columns), index % columns]);

export const placeName = ([row, column]: Place): string => `r${row + 1}c${column + 1}`;

/** Undefined outside the board. */
export const clueAt = ([row, column]: Place, { rows, columns, cells }: Clues): number | undefined =>
  row >= 0 && row < rows && column >= 0 && column < columns ? cells[row * columns + column] : undefined;

/** 0 outside the board. */
export const digitAt = ([row, column]: Place, answer: Answer): number => answer[row]?.[column] ?? 0;

/** The four places that share a side with this one. Some may be outside the board. */
export const beside = ([row, column]: Place): Place[] => [
  [row - 1, column],
  [row, column - 1],
  [row, column + 1],
  [row + 1, column],
];

/** The eight places that touch this one. */
export const around = ([row, column]: Place): Place[] => [
  ...beside([row, column]),
  ...[-1, 1].flatMap((down) => [-1, 1].map((right): Place => [row + down, column + right])),
];

export const marksAt = (places: readonly Place[], answer: Answer): number =>
  sumOf(places.map((place) => digitAt(place, answer)));

/** The fault of the first place that has one. */
export function faultAtPlaces(
  clues: Clues,
  faultAt: (place: Place, clue: number) => string | false | undefined,
): string | undefined {
  for (const [index, place] of placesOf(clues).entries()) {
    const fault = faultAt(place, clues.cells[index]);
    if (fault) return `${placeName(place)} ${fault}`;
  }
  return undefined;
}

/** The fault of the first row or column that has one. `numbers` are those beside it. */
export function faultInLines(
  answer: Answer,
  { ofRows, ofColumns }: Clues,
  faultIn: (digits: readonly number[], numbers: readonly number[]) => string | false,
): string | undefined {
  const faults = [
    ...answer.map((digits, row) => [`row ${row + 1}`, faultIn(digits, ofRows?.[row] ?? [])]),
    ...columnsOf(answer).map((digits, column) => [`column ${column + 1}`, faultIn(digits, ofColumns?.[column] ?? [])]),
  ];
  return faults.find(([, fault]) => fault)?.join(' ');
}

export const touchingFault = (answer: Answer, clues: Clues): string | undefined =>
  faultAtPlaces(
    clues,
    (place) => digitAt(place, answer) === 1 && marksAt(around(place), answer) > 0 && 'touches another',
  );

/** The places that can be reached from `first`, where `nextTo` gives the places one step on. */
export function reachedFrom(first: Place, nextTo: (place: Place) => readonly Place[]): Place[] {
  const reached = new Map([[`${first}`, first]]);
  for (const place of reached.values()) for (const next of nextTo(place)) reached.set(`${next}`, next);
  return [...reached.values()];
}

/** The piece of equal digits that a place lies in. */
export const pieceAt = (first: Place, answer: Answer): Place[] =>
  reachedFrom(first, (place) =>
    beside(place).filter(([row, column]) => answer[row]?.[column] === digitAt(first, answer)),
  );

export function isOnePiece(digit: number, answer: Answer, clues: Clues): boolean {
  const places = placesOf(clues).filter((place) => digitAt(place, answer) === digit);
  return places.length === 0 || pieceAt(places[0], answer).length === places.length;
}

/** In an answer of edges, the lines that leave a point upwards, to the left, to the right and downwards. */
export const linesAt = ([row, column]: Place, answer: Answer): number[] => [
  digitAt([2 * row - 1, column], answer),
  digitAt([2 * row, column - 1], answer),
  digitAt([2 * row, column], answer),
  digitAt([2 * row + 1, column], answer),
];

/** Why the edges between `points` are not one loop. */
export function loopFault(points: readonly Place[], answer: Answer, { isFull }: Clues): string | undefined {
  const visited = points.filter((point) => sumOf(linesAt(point, answer)) > 0);
  if (visited.length === 0) return 'there is no loop';
  if (isFull && visited.length < points.length) return 'the loop misses a point';
  if (visited.some((point) => sumOf(linesAt(point, answer)) !== 2)) return 'the line ends or branches';
  const onLoop = reachedFrom(visited[0], (point) => beside(point).filter((_, way) => linesAt(point, answer)[way] > 0));
  return onLoop.length < visited.length ? 'there are several loops' : undefined;
}
