import { ratingSolved } from '../../explain/rating/need.js';
import { gridLine, gridRows, gridTable } from '../../formats/write-grid.js';
import { type Exercise, generating, type Recipe } from '../../generate/generate.js';
import { explainingKey } from '../../generate/key-steps.js';
import { keyFigure, puzzleFigure } from '../../generate/worksheet.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import type { Work } from '../work.js';

export const EXERCISE_FORMATS = ['line', 'grid', 'json', 'html'] as const;

/** A run of puzzles to make from one recipe, and how to write them. */
export interface Order {
  readonly recipe: Recipe;
  readonly first: number;
  readonly count: number;
  /** The number that the output gives to the first of them. */
  readonly firstNumber: number;
  readonly format: (typeof EXERCISE_FORMATS)[number];
  readonly explain: boolean;
}

export interface Delivery {
  readonly text: string;
  /** For a worksheet, the entries of the answer key. */
  readonly key: string;
  readonly count: number;
  /** Why the order could not be met. It is data, so that the pool does not take it for a failed thread. */
  readonly refusal?: string;
}

function* writing(
  exercise: Exercise,
  number: number,
  { recipe, format, explain }: Order,
): Task<[text: string, key?: string]> {
  const { puzzle, solution } = exercise;
  if (format === 'line') return [`${gridLine(puzzle.givens, puzzle)}\n`];
  const rated = yield* ratingSolved(puzzle, solution);
  if (format === 'html') {
    const steps = explain ? yield* explainingKey(exercise, rated.level) : undefined;
    return [puzzleFigure(number, exercise, rated), keyFigure(number, exercise, rated, steps)];
  }
  const { rating, level, reason } = rated;
  const givens = puzzle.givens.filter(Boolean).length;
  if (format === 'grid') {
    const heading = `# ${number}: ${level}, ${rating.toFixed(2)}, ${givens} givens`;
    return [[heading, ...gridTable(puzzle.givens, puzzle), '', ''].join('\n')];
  }
  const { size } = puzzle.layout;
  const grids = { puzzle: gridRows(puzzle.givens, size), solution: gridRows(solution, size) };
  const { seed, symmetry } = recipe;
  return [`${JSON.stringify({ ...grids, number, seed, symmetry, givens, rating, level, reason })}\n`];
}

function* delivering(order: Order): Task<Delivery> {
  const delivery = { text: '', key: '', count: 0 };
  try {
    for (const exercise of yield* generating(order.recipe, order.count, order.first)) {
      const [text, key = ''] = yield* writing(exercise, order.firstNumber + delivery.count++, order);
      delivery.text += text;
      delivery.key += key;
    }
    return delivery;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...delivery, refusal: error.message };
  }
}

export const work: Work<Order, Delivery> = { name: 'generate', start: delivering };
