import { findHints } from '../../deduce/hint.js';
import { rateSolved } from '../../deduce/need.js';
import { titledSentence } from '../../explain/hint-entries.js';
import { tellSteps } from '../../explain/hints.js';
import { gridLine, gridRows, gridTable } from '../../formats/write-grid.js';
import { type GeneratedPuzzle, generatePuzzles, type Recipe } from '../../generate/generate.js';
import { keyFigure, puzzleFigure } from '../../generate/worksheet.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import type { JobType } from '../job-type.js';

export const GENERATE_FORMATS = ['line', 'grid', 'json', 'html'] as const;

/** A run of puzzles to make from one recipe, and how to write them. */
export interface GenerateJob {
  readonly recipe: Recipe;
  readonly first: number;
  readonly count: number;
  /** The number that the output gives to the first of them. */
  readonly firstNumber: number;
  readonly format: (typeof GENERATE_FORMATS)[number];
  readonly explain: boolean;
}

export interface GenerateResult {
  readonly text: string;
  /** For a worksheet, the entries of the answer key. */
  readonly key: string;
  readonly count: number;
  /** Why the order could not be met. It is data, so that the pool does not take it for a failed thread. */
  readonly refusal?: string;
}

/** The steps of `hint --path`, each as one paragraph. */
function* keySteps(puzzle: Puzzle): Task<string[]> {
  const told = tellSteps(yield* findHints(puzzle, { path: true }));
  return Array.from(told, ({ record }) => [titledSentence(record), ...(record.moves ?? [])].join(' '));
}

function* writePuzzle(
  generated: GeneratedPuzzle,
  number: number,
  { recipe, format, explain }: GenerateJob,
): Task<[text: string, key?: string]> {
  const { puzzle, solution } = generated;
  if (format === 'line') return [`${gridLine(puzzle.givens, puzzle)}\n`];
  const rated = yield* rateSolved(puzzle, solution);
  if (format === 'html') {
    const steps = explain ? yield* keySteps(puzzle) : undefined;
    return [puzzleFigure(number, generated, rated), keyFigure(number, generated, rated, steps)];
  }
  const { rating, level, reason } = rated;
  const givens = puzzle.givens.filter(Boolean).length;
  if (format === 'grid') {
    const heading = `# ${number}: ${level}, ${rating.toFixed(2)}, ${givens} givens`;
    return [[heading, ...gridTable(puzzle.givens, puzzle), '', ''].join('\n')];
  }
  const { layout } = puzzle;
  const grids = { puzzle: gridRows(puzzle.givens, layout), solution: gridRows(solution, layout) };
  const { seed, symmetry } = recipe;
  return [`${JSON.stringify({ ...grids, number, seed, symmetry, givens, rating, level, reason })}\n`];
}

function* runJob(job: GenerateJob): Task<GenerateResult> {
  const result = { text: '', key: '', count: 0 };
  try {
    for (const generated of yield* generatePuzzles(job.recipe, job.count, job.first)) {
      const [text, key = ''] = yield* writePuzzle(generated, job.firstNumber + result.count++, job);
      result.text += text;
      result.key += key;
    }
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, refusal: error.message };
  }
}

export const jobType: JobType<GenerateJob, GenerateResult> = { name: 'generate', start: runJob };
