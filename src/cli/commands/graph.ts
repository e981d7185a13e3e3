import { type Command, Option } from 'commander';
import type { Encoding } from '../../encode/encode.js';
import { problemToFollow, problemToSolve } from '../../encode/problem.js';
import type { Graph } from '../../explain/graph/graph.js';
import { implicationGraph } from '../../explain/graph/implication-graph.js';
import { pebblingGraph } from '../../explain/graph/pebbling-graph.js';
import { formulaSplits, puzzleSplits } from '../../explain/graph/split-tree.js';
import { GRAPH_FORMATS, type GraphFormat, graphText } from '../../explain/graph/write-graph.js';
import { PuzzleWording } from '../../explain/words/puzzle-wording.js';
import type { ReadOptions } from '../../formats/reading.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import type { Formula } from '../../logic/formula.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { requireHorn } from '../../solve/plan.js';
import { InputError } from '../../support/input-error.js';
import { formulaOf, sniff } from '../input/read-formula.js';
import { firstPuzzleOf } from '../input/read-puzzle.js';
import { addExamples, addReadOptions, encodingOption, formatOption, outputOption } from '../options.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

const GRAPH_TYPES = ['pebbling', 'reversed', 'splits', 'implication'] as const;
type GraphType = (typeof GRAPH_TYPES)[number];

interface Flags extends ReadOptions {
  readonly kind?: GraphType;
  readonly cell?: string;
  readonly refutation?: boolean;
  readonly format?: GraphFormat;
  readonly encoding: Encoding;
  readonly output?: string;
}

/** The kind that the flags ask for, by name or through an option that only one kind has. */
function askedKind({ kind, cell, refutation }: Flags): GraphType | undefined {
  if (cell !== undefined && (kind ?? 'implication') !== 'implication') {
    throw new InputError('--cell is for --kind implication');
  }
  if (refutation && (kind === 'splits' || kind === 'implication')) {
    throw new InputError('--refutation is for --kind pebbling or reversed');
  }
  if (cell !== undefined) return 'implication';
  return kind ?? (refutation ? 'pebbling' : undefined);
}

function formulaGraph(formula: Formula, asked: GraphType | undefined, flags: Flags): Graph {
  const kind = asked ?? (nonHornClauses(formula.set).length === 0 ? 'pebbling' : 'splits');
  if (kind === 'splits') return formulaSplits(formula);
  if (kind === 'implication') throw new InputError('the implication graph needs a puzzle, and this is a formula');
  requireHorn(formula, 'the pebbling graph', 'draw --kind splits, or try analyze --rename');
  return pebblingGraph(formula, { isReversed: kind === 'reversed', isRefutationOnly: flags.refutation });
}

async function puzzleGraph(puzzle: Puzzle, kind: GraphType, { cell, encoding }: Flags): Promise<Graph> {
  const progress = new Progress(() => 'solving');
  if (kind === 'splits') return puzzleSplits(await progress.run(problemToSolve(puzzle, encoding)));
  if (kind !== 'implication') {
    throw new InputError('the pebbling graph needs a Horn formula, and this is a puzzle; draw --kind splits');
  }
  if (cell === undefined) throw new InputError('the implication graph needs a cell, such as --cell r7c5');
  const problem = await progress.run(problemToFollow(puzzle, encoding));
  return progress.run(implicationGraph(new PuzzleWording(problem), cell));
}

function formatFor(path = ''): GraphFormat {
  if (/\.svg$/i.test(path)) return 'svg';
  return /\.(mmd|mermaid)$/i.test(path) ? 'mermaid' : 'dot';
}

async function graph(input: string | undefined, flags: Flags): Promise<void> {
  const kind = askedKind(flags);
  const { source, isFormula } = await sniff(input, flags.as);
  const drawing = isFormula
    ? formulaGraph(await formulaOf(source), kind, flags)
    : await puzzleGraph((await firstPuzzleOf(source, flags)).puzzle, kind ?? 'splits', flags);
  const text = await graphText(drawing, flags.format ?? formatFor(flags.output));
  await withOutput(flags.output, [input ?? '-'], (output) => output.write(text));
}

export function define(command: Command): void {
  const kind = new Option('--kind <name>', 'what to draw (default: pebbling for a Horn formula, otherwise splits)');
  command
    .argument('[input]', 'a file, - for standard input, or the formula or puzzle itself')
    .addOption(kind.choices(GRAPH_TYPES))
    .addOption(new Option('--cell <r7c5>', "draw the reasons for a puzzle's cell").conflicts('refutation'))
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
  ]);
}
