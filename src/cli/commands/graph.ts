import { type Command, Option } from 'commander';
import type { Encoding } from '../../encode/encode.js';
import type { Graph } from '../../explain/graph/graph.js';
import { pebblingGraph } from '../../explain/graph/pebbling-graph.js';
import { formulaSplits, puzzleSplits } from '../../explain/graph/split-tree.js';
import { GRAPH_FORMATS, type GraphFormat, graphText } from '../../explain/graph/write-graph.js';
import type { Formula } from '../../formats/formula/formula.js';
import type { ReadOptions } from '../../formats/reading.js';
import { nonHornClauses } from '../../logic/clause-set.js';
import { InputError } from '../../logic/input-error.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { requireHorn } from '../../solve/plan.js';
import { formulaOf, sniff } from '../formulas.js';
import { addExamples, addReadOptions, encodingOption, formatOption, outputOption } from '../options.js';
import { withOutput } from '../output.js';
import { firstPuzzleOf } from '../puzzles.js';

const KINDS = ['pebbling', 'reversed', 'splits'] as const;

interface Flags extends ReadOptions {
  readonly kind?: (typeof KINDS)[number];
  readonly refutation?: boolean;
  readonly format?: GraphFormat;
  readonly encoding: Encoding;
  readonly output?: string;
}

function formulaGraph(formula: Formula, flags: Flags): Graph {
  const kind = flags.kind ?? (flags.refutation || nonHornClauses(formula.set).length === 0 ? 'pebbling' : 'splits');
  if (kind === 'splits') return formulaSplits(formula);
  requireHorn(formula, 'the pebbling graph', 'draw --kind splits, or try analyze --rename');
  return pebblingGraph(formula, { isReversed: kind === 'reversed', isRefutationOnly: flags.refutation });
}

function puzzleGraph(puzzle: Puzzle, flags: Flags): Graph {
  const kind = flags.kind ?? (flags.refutation ? 'pebbling' : 'splits');
  if (kind === 'splits') return puzzleSplits(puzzle, flags.encoding);
  throw new InputError('the pebbling graph needs a Horn formula, and this is a puzzle; draw --kind splits');
}

function formatFor(path = ''): GraphFormat {
  if (/\.svg$/i.test(path)) return 'svg';
  return /\.(mmd|mermaid)$/i.test(path) ? 'mermaid' : 'dot';
}

async function graph(input: string | undefined, flags: Flags): Promise<void> {
  if (flags.refutation && flags.kind === 'splits') throw new InputError('--refutation is for the pebbling graphs');
  const { source, isFormula } = await sniff(input, flags.as);
  const drawing = isFormula
    ? formulaGraph(await formulaOf(source), flags)
    : puzzleGraph((await firstPuzzleOf(source, flags)).puzzle, flags);
  const text = await graphText(drawing, flags.format ?? formatFor(flags.output));
  await withOutput(flags.output, [input ?? '-'], (output) => output.write(text));
}

export function define(command: Command): void {
  const kind = new Option('--kind <name>', 'what to draw (default: pebbling for a Horn formula, otherwise splits)');
  command
    .argument('[input]', 'a file, - for standard input, or the formula or puzzle itself')
    .addOption(kind.choices(KINDS))
    .option('--refutation', 'draw only the clauses that refute a Horn formula')
    .addOption(formatOption(GRAPH_FORMATS, "how to write the graph (default: by -o's ending, otherwise dot)"))
    .addOption(encodingOption())
    .addOption(outputOption())
    .action(graph);
  addReadOptions(command);
  addExamples(command, [
    ['graph puzzles/formulas/example-1.txt -o pebbling.svg', 'the pebbling graph of a Horn formula'],
    ['graph --kind splits --format mermaid puzzles/formulas/non-horn.txt', 'the tree of splits, for Markdown'],
  ]);
}
