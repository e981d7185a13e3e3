// Hints as records for a program, and as entries for a reader.
import type { Deduction, Technique } from '../deduce/deduction.js';
import type { HintOptions, Hints } from '../deduce/hint.js';
import type { Mistake } from '../deduce/mistakes.js';
import { Position } from '../deduce/position.js';
import type { MarkedCandidate, Marking } from '../formats/drawing/marked-board.js';
import type { Literal } from '../logic/literal.js';
import { hasStates, stateText } from '../puzzle/genres/genres.js';
import { type Cell, cellName } from '../puzzle/layout.js';
import { type Candidate, type Puzzle, valueName } from '../puzzle/puzzle.js';
import { listed } from '../support/english.js';
import { HintWording } from './words/hint-sentence.js';

/** A step of `hint --format json`. A candidate is written `r2c3=5`. */
export interface HintStep {
  readonly technique: Technique;
  readonly sentence: string;
  /** For a chain or a refutation, one line for each move. */
  readonly moves?: readonly string[];
  readonly placements: readonly string[];
  readonly eliminations: readonly string[];
  /** The at-least-one clauses that it rests on, cut down to the open candidates. */
  readonly because: readonly (readonly string[])[];
}

/** How hints end, when there is something to say besides the steps. */
export interface HintRemark {
  /** `wrong`: the puzzle has a solution, but not from the player's position. `stalled`: the technique has no step. */
  readonly status: 'solved' | 'multiple' | 'stalled' | 'unchecked' | 'wrong' | 'unsolvable' | 'unknown' | 'invalid';
  readonly sentence: string;
  /** For `wrong`, the player's wrong digits, and the right candidates that they struck out. */
  readonly entries?: readonly string[];
  readonly struck?: readonly string[];
  /** For `unsolvable`, each way to get a solution by taking out one given or two. */
  readonly repairs?: readonly (readonly string[])[];
}

export interface ToldStep {
  readonly deduction: Deduction;
  readonly record: HintStep;
  /** The board before the step. It must be asked for before the next step is. */
  marking(): Marking;
}

const MOST_REPAIRS_NAMED = 6;

const tagOf = ({ cell, value }: Candidate, puzzle: Puzzle): string =>
  `${cellName(cell, puzzle.layout)}=${valueName(value, puzzle)}`;

function markingOf({ placements, eliminations, because, pattern }: Deduction, position: Position): Marking {
  const { problem, structure } = position;
  const candidatesOf = (literals: readonly Literal[]): Candidate[] =>
    literals.map((literal) => problem.candidateOf(literal));
  const marked = (literals: readonly Literal[], role: MarkedCandidate['role']): MarkedCandidate[] =>
    candidatesOf(literals).map((candidate) => ({ ...candidate, role }));
  const ruleCells =
    pattern.shape === 'rule'
      ? pattern.rules.flatMap(({ cells }) => (cells.length < structure.cellCount ? cells : []))
      : [];
  const inPattern = [
    ...because.flatMap(({ open }) => open),
    ...ruleCells.flatMap((cell) => position.openIn(structure.cellClause(cell))),
  ];
  const concluded = [...placements, ...eliminations];
  const path = pattern.shape === 'chain' ? pattern.links.flatMap(({ from, to }) => [from, to]) : [];
  return {
    grid: position.grid.slice(),
    open: candidatesOf(position.openCandidates()),
    marks: [
      ...marked(
        [...new Set(inPattern)].filter((literal) => !concluded.includes(literal)),
        'pattern',
      ),
      ...marked(eliminations, 'removed'),
      ...marked(placements, 'placed'),
    ],
    chain: path.map(candidatesOf),
  };
}

/** Each step in words, on the position that it starts from. */
export function* tellSteps({ problem, steps }: Hints, { all }: HintOptions = {}): Generator<ToldStep> {
  const position = new Position(problem);
  const wording = new HintWording(position);
  const tags = (literals: readonly Literal[]): string[] =>
    literals.map((literal) => tagOf(problem.candidateOf(literal), problem.puzzle));
  for (const deduction of steps) {
    const { technique, placements, eliminations, because } = deduction;
    const { sentence, moves } = wording.wordsFor(deduction);
    const conclusions = { placements: tags(placements), eliminations: tags(eliminations) };
    const record = {
      technique,
      sentence,
      ...(moves.length > 0 && { moves }),
      ...conclusions,
      because: because.map(({ open }) => tags(open)),
    };
    yield { deduction, record, marking: () => markingOf(deduction, position) };
    if (!all) position.apply(deduction);
  }
}

function mistakeRemark(mistake: Mistake, puzzle: Puzzle): HintRemark {
  const { layout, givens } = puzzle;
  if (mistake.kind === 'clues')
    return { status: 'unsolvable', sentence: `This puzzle has no solution: ${mistake.clash}.` };
  if (mistake.kind === 'moves') {
    const { entries, struck, isUnique } = mistake;
    // Among several solutions, a digit may be wrong only beside the player's other moves.
    const why = isUnique
      ? `${entries.length > 1 ? 'they are' : 'it is'} wrong`
      : 'the grid has no solution as it stands';
    const named = (candidates: readonly Candidate[]): string =>
      listed(
        candidates.map(({ cell, value }) =>
          hasStates(puzzle)
            ? `that ${cellName(cell, layout)} is ${stateText(value, puzzle)}`
            : `the ${valueName(value, puzzle)} in ${cellName(cell, layout)}`,
        ),
      );
    const sentence =
      entries.length > 0
        ? `Take back ${named(entries)}: ${why}.`
        : `Put back ${named(struck)}: ${struck.length > 1 ? 'those candidates were' : 'that candidate was'} struck out wrongly.`;
    const [wrong, lost] = [entries, struck].map((candidates) =>
      candidates.map((candidate) => tagOf(candidate, puzzle)),
    );
    return { status: 'wrong', sentence, entries: wrong, struck: lost };
  }
  const repairs = mistake.repairs.map((cells) =>
    cells.map((cell: Cell) => tagOf({ cell, value: givens[cell] }, puzzle)),
  );
  const ways = listed(
    repairs.map((tags) => (tags.length > 1 ? `both ${listed(tags)}` : tags[0])),
    'or',
    MOST_REPAIRS_NAMED,
  );
  const advice =
    repairs.length > 0 ? `It has one if you take out ${ways}.` : 'Taking out one digit or two does not give it one.';
  return { status: 'unsolvable', sentence: `This grid has no solution. ${advice}`, repairs };
}

/** On a board of marks, "empty" is a value that a cell may be known to have. */
function openSiteName(puzzle: Puzzle): string {
  if (!hasStates(puzzle)) return 'empty cell';
  return puzzle.layout.lattice ? 'undecided edge' : 'undecided cell';
}

export function remarkOn(
  { ending, steps, problem: { puzzle }, isChecked }: Hints,
  { technique }: HintOptions = {},
): HintRemark | undefined {
  switch (ending.kind) {
    case 'wrong':
      return mistakeRemark(ending.mistake, puzzle);
    case 'solved':
      return {
        status: 'solved',
        sentence: steps.length > 0 ? 'The grid is full.' : 'The grid is full already, and breaks no rule.',
      };
    case 'multiple':
      return {
        status: 'multiple',
        sentence: `Logic ends here: the puzzle has several solutions, and they differ in every ${openSiteName(puzzle)}.`,
      };
    case 'stalled':
      return {
        status: 'stalled',
        sentence: `There is no ${steps.length > 0 ? 'further ' : ''}${technique} step here.`,
      };
    case 'open':
      if (isChecked || !puzzle.progress) return undefined;
      return {
        status: 'unchecked',
        sentence: 'Your own moves were taken on trust, since checking them would take long.',
      };
  }
}
