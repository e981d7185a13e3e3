import { type Command, Option } from 'commander';
import type { Encoding } from '../../encode/encode.js';
import { problemToFollow, problemToSolve } from '../../encode/problem.js';
import { conflictGraph } from '../../explain/graph/conflict-graph.js';
import type { Graph } from '../../explain/graph/graph.js';
import { formulaImplications, implicationGraph } from '../../explain/graph/implication-graph.js';
import { pebblingGraph } from '../../explain/graph/pebbling-graph.js';
import { formulaSplits, puzzleSplits } from '../../explain/graph/split-tree.js';
import { GRAPH_FORMATS, type GraphFormat, graphText } from '../../explain/graph/write-graph.js';
import { FormulaWording } from '../../explain/words/formula-wording.js';
import { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import type { ReadOptions } from '../../formats/reading.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import type { Formula } from '../../logic/formula.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { requireHorn } from '../../solve/plan.js';
import { InputError } from '../../support/input-error.js';
import type { Task } from '../../support/task.js';
import { formulaOf, sniff } from '../input/read-formula.js';
import { firstPuzzleOf } from '../input/read-puzzle.js';
import {
  addExamples,
  addReadOptions,
  EITHER_ARGUMENT,
  encodingOption,
  formatOption,
  outputOption,
  wholeNumber,
} from '../options.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

const GRAPH_TYPES = ['pebbling', 'reversed', 'splits', 'implication', 'conflict'] as const;
type GraphType = (typeof GRAPH_TYPES)[number];

interface Flags extends ReadOptions {
  readonly kind?: GraphType;
  readonly cell?: string;
  readonly conflict?: number;
  readonly refutation?: boolean;
  readonly format?: GraphFormat;
  readonly encoding: Encoding;
  readonly output?: string;
}

/** The kind that the flags ask for, by name or through an option that only one kind has. */
function askedKind({ kind, cell, conflict, refutation }: Flags): GraphType | undefined {
  if (conflict !== undefined && (kind ?? 'conflict') !== 'conflict')
    throw new InputError('--conflict is for --kind conflict');
  if (cell !== undefined && (kind ?? 'implication') !== 'implication') {
    throw new InputError('--cell is for --kind implication');
  }
  if (refutation && kind && kind !== 'pebbling' && kind !== 'reversed') {
    throw new InputError('--refutation is for --kind pebbling or reversed');
  }
  if (cell !== undefined) return 'implication';
  if (conflict !== undefined) return 'conflict';
  return kind ?? (refutation ? 'pebbling' : undefined);
}

function* formulaGraph(formula: Formula, asked: GraphType | undefined, flags: Flags): Task<Graph> {
  const kind = asked ?? (nonHornClauses(formula.set).length === 0 ? 'pebbling' : 'splits');
  if (kind === 'splits') return formulaSplits(formula);
  if (kind === 'implication') return yield* formulaImplications(new FormulaWording(formula), flags.cell);
  if (kind === 'conflict') return yield* conflictGraph(new FormulaWording(formula), flags.conflict ?? 1);
  requireHorn(formula, 'the pebbling graph', 'draw --kind splits, or try analyze --rename');
  return pebblingGraph(formula, { isReversed: kind === 'reversed', isRefutationOnly: flags.refutation });
}

function* puzzleGraph(puzzle: Puzzle, kind: GraphType, { cell, conflict = 1, encoding }: Flags): Task<Graph> {
  if (kind === 'splits') return puzzleSplits(yield* problemToSolve(puzzle, encoding));
  if (kind === 'pebbling' || kind === 'reversed') {
    throw new InputError('the pebbling graph needs a Horn formula, and this is a puzzle; draw --kind splits');
  }
  const wording = new PuzzleWording(yield* problemToFollow(puzzle, encoding));
  if (kind === 'conflict') return yield* conflictGraph(wording, conflict);
  if (cell === undefined) throw new InputError('the implication graph needs a cell, such as --cell r7c5');
  return yield* implicationGraph(wording, cell);
}

function formatFor(path = ''): GraphFormat {
  if (/\.svg$/i.test(path)) return 'svg';
  if (/\.(tex|tikz)$/i.test(path)) return 'tikz';
  return /\.(mmd|mermaid)$/i.test(path) ? 'mermaid' : 'dot';
}

async function graph(input: string | undefined, flags: Flags): Promise<void> {
  const kind = askedKind(flags);
  const { source, isFormula } = await sniff(input, flags.as);
  const drawing = await new Progress(() => 'solving').run(
    isFormula
      ? formulaGraph(await formulaOf(source), kind, flags)
      : puzzleGraph((await firstPuzzleOf(source, flags)).puzzle, kind ?? 'splits', flags),
  );
  const text = await graphText(drawing, flags.format ?? formatFor(flags.output));
  await withOutput(flags.output, [input ?? '-'], (output) => output.write(text));
}

export function define(command: Command): void {
  const kind = new Option('--kind <name>', 'what to draw (default: pebbling for a Horn formula, otherwise splits)');
  command
    .argument('[input]', EITHER_ARGUMENT)
    .addOption(kind.choices(GRAPH_TYPES))
    .addOption(
      new Option('--cell <r7c5>', "draw the reasons for a puzzle's cell, or a formula's letter").conflicts(
        'refutation',
      ),
    )
    .addOption(
      new Option('--conflict <n>', 'which conflict of learning to draw (default: 1)')
        .argParser(wholeNumber(1))
        .conflicts(['cell', 'refutation']),
    )
    .option('--refutation', 'draw only the clauses that refute a Horn formula')
    .addOption(formatOption(GRAPH_FORMATS, "how to write the graph (default: by -o's ending, otherwise dot)"))
    .addOption(encodingOption())
    .addOption(outputOption())
    .action(graph);
  addReadOptions(command, { takesFormulas: true });
  addExamples(command, [
    ['graph puzzles/formulas/example-1.txt -o pebbling.svg', 'the pebbling graph of a Horn formula'],
    ['graph --kind splits --format mermaid puzzles/formulas/non-horn.txt', 'the tree of splits, for Markdown'],
    ['graph --kind implication --cell r7c5 puzzles/lecture.txt -o r7c5.svg', 'what forces one digit'],
    ['graph --conflict 1 puzzles/splits.txt -o conflict.tex', 'a conflict, its cut and its learnt clause, as TikZ'],
  ]);
}
