// The exercises on each of the tutor's topics. A topic has a fixed shape of formula, and keeps only those that take a
// fixed amount of work, so that every student's sheet is about as hard. The keys are traces of the real algorithms.
import { type Block, paragraph } from '../../explain/document/block.js';
import { endTrace, startTrace, verdictText } from '../../explain/formula/trace.js';
import { headsOf } from '../../horn/marks.js';
import { pebble, premisesOf } from '../../horn/pebbling.js';
import { findRenaming, renamed, renamedVariables } from '../../horn/renaming/renaming.js';
import { headCount, nonHornClauses } from '../../logic/clause-set.js';
import {
  clauseLabel,
  clauseText,
  disjunctionText,
  type Formula,
  implicationText,
  variableText,
} from '../../logic/formula.js';
import { listAt, listCount } from '../../logic/lists.js';
import { isPositive, variableOf } from '../../logic/literal.js';
import { decideByPlan, type FormulaResult, type Listener } from '../../solve/decide.js';
import { type FormulaAlgorithm, planFor } from '../../solve/plan.js';
import { range } from '../../support/collections.js';
import { listed } from '../../support/english.js';
import type { Random } from '../../support/random.js';
import { finish } from '../../support/task.js';
import type { FormulaShape } from './draw-formula.js';

export interface Exercise {
  readonly question: readonly Block[];
  readonly key: readonly Block[];
}

export interface Topic extends FormulaShape {
  readonly title: string;
  /** Undefined if the formula is too easy or too hard. */
  exerciseOn(formula: Formula, random: Random): Exercise | undefined;
}

const clausesOf = ({ set }: Formula): number[] => range(listCount(set.clauses));

const asImplications = (formula: Formula): Block => ({
  form: 'list',
  items: clausesOf(formula).map((clause) => clauseText(formula, clause)),
});

/** In the order of the letters, so that the premises do not give themselves away by coming first. */
const disjunctionOf = (formula: Formula, clause: number): string =>
  disjunctionText(formula, listAt(formula.set.clauses, clause).toSorted());

const asDisjunctions = (formula: Formula): Block => ({
  form: 'list',
  items: clausesOf(formula).map((clause) => `${clauseLabel(formula, clause)}: ${disjunctionOf(formula, clause)}`),
});

const run = (formula: Formula, algorithm: FormulaAlgorithm, listener?: Listener): FormulaResult =>
  finish(decideByPlan(planFor(formula, algorithm), { listener }));

/** How often a run has an event. */
function timesOf(event: keyof Listener, formula: Formula, algorithm: FormulaAlgorithm): number {
  let times = 0;
  run(formula, algorithm, { [event]: () => times++ });
  return times;
}

/** An exercise whose key is the trace of an algorithm. */
function traced(task: string, formula: Formula, algorithm: FormulaAlgorithm, show = asImplications): Exercise {
  const plan = planFor(formula, algorithm);
  const key: Block[] = [];
  const say = (block: Block): void => void key.push(block);
  const result = run(formula, algorithm, startTrace(plan, say));
  endTrace(plan, result, say);
  return { question: [paragraph(task), show(formula)], key: [...key, paragraph(verdictText(formula, result))] };
}

const VERDICT = 'Is the formula satisfiable? If so, give its minimal model.';
const HORN = { letters: 7, clauses: '01 01 11 11 21 21 21 21 20' };

function readingClauses(formula: Formula, random: Random): Exercise | undefined {
  const { set } = formula;
  const trueLetters = random.shuffled(range(set.variableCount)).slice(0, 2).sort();
  const isFalse = (clause: number): boolean =>
    listAt(set.clauses, clause).every((literal) => isPositive(literal) !== trueLetters.includes(variableOf(literal)));
  if (clausesOf(formula).filter(isFalse).length !== 2) return undefined;
  const names = listed(trueLetters.map((letter) => variableText(formula, letter)));
  const task = `Write each clause as an implication, and say whether it is Horn. Which clauses are false if ${names} are true, and the other letters false?`;
  const rows = clausesOf(formula).map((clause) => [
    clauseLabel(formula, clause),
    implicationText(formula, listAt(set.clauses, clause)),
    headCount(set, clause),
    headCount(set, clause) > 1 ? 'no' : 'yes',
    isFalse(clause) ? 'false' : 'true',
  ]);
  return {
    question: [paragraph(task), asDisjunctions(formula)],
    key: [
      paragraph(
        'The negated letters are the premises, and the others the heads. A Horn clause has at most one head. A clause is false when all its premises are true and all its heads false.',
      ),
      { form: 'table', rows: [['clause', 'implication', 'heads', 'Horn', 'value'], ...rows] },
    ],
  };
}

function pebbling(formula: Formula): Exercise | undefined {
  const { set } = formula;
  const { lengths, reasons } = pebble(set);
  const pebbled = range(lengths.length).filter((vertex) => lengths[vertex] > 0);
  if (Math.max(...lengths) !== 4 || pebbled.length !== 6) return undefined;
  const nameOf = (vertex: number): string => (vertex === set.variableCount ? 'F' : variableText(formula, vertex));
  const startsOf = (clause: number): string[] =>
    premisesOf(set, clause).length > 0 ? premisesOf(set, clause).map(nameOf) : ['T'];
  const edges = Array.from(headsOf(set), (head, clause) => [clause + 1, startsOf(clause).join(', '), nameOf(head)]);
  const rows = pebbled
    .sort((a, b) => lengths[a] - lengths[b])
    .map((vertex) => [nameOf(vertex), lengths[vertex], reasons[vertex] + 1, startsOf(reasons[vertex]).join(', ')]);
  const task = `Draw the graph of this formula. Which vertices can be pebbled from T, and how long is the shortest pebbling of each? ${VERDICT}`;
  return {
    question: [paragraph(task), asImplications(formula)],
    key: [
      paragraph('Each clause gives edges with its number, from its premises (or T) to its head (or F).'),
      { form: 'table', rows: [['edges', 'from', 'to'], ...edges] },
      paragraph('A pebbling is one longer than the longest one of its premises.'),
      { form: 'table', rows: [['vertex', 'length', 'by edges', 'from'], ...rows] },
      paragraph(verdictText(formula, run(formula, 'linear'))),
    ],
  };
}

function renaming(formula: Formula): Exercise | undefined {
  const found = findRenaming(formula.set).renaming;
  if (!found || renamedVariables(found).length !== 2) return undefined;
  const names = renamedVariables(found).map((letter) => variableText(formula, letter));
  const isEnoughAlone = (letter: number): boolean => {
    const alone = found.map((_, other) => Number(other === letter));
    return nonHornClauses(renamed(formula.set, alone)).length === 0;
  };
  if (range(formula.set.variableCount).some(isEnoughAlone)) return undefined;
  const primed = {
    ...formula,
    set: renamed(formula.set, found),
    names: formula.names?.map((name) => (names.includes(name) ? `${name}′` : name)),
  };
  const nonHorn = listed(nonHornClauses(formula.set).map((clause) => clauseLabel(formula, clause)));
  const rows = clausesOf(formula).map((clause) => [
    clauseLabel(formula, clause),
    disjunctionOf(formula, clause),
    implicationText(primed, listAt(primed.set.clauses, clause)),
  ]);
  return {
    question: [
      paragraph('Which clauses are not Horn? Make all of them Horn by renaming as few letters as you can.'),
      asDisjunctions(formula),
    ],
    key: [
      paragraph(
        `${nonHorn} have more than one head. No single letter mends them all without spoiling another clause. Two do, such as ${listed(names.map((name) => `${name}′ = ¬${name}`))}:`,
      ),
      { form: 'table', rows: [['clause', 'before', 'after'], ...rows] },
    ],
  };
}

/** Under the names of the tutor's lessons. */
export const TOPICS = {
  clauses: { title: 'Clauses as implications', letters: 5, clauses: '21 12 20 02 11 22', exerciseOn: readingClauses },
  marking: {
    title: 'Marking',
    ...HORN,
    exerciseOn: (formula) =>
      timesOf('passEnded', formula, 'marking') === 4 && timesOf('assigned', formula, 'marking') === 5
        ? traced(
            `Run the marking algorithm, taking the clauses in order, and list the letters that are marked after each pass. ${VERDICT}`,
            formula,
            'marking',
          )
        : undefined,
  },
  pebbling: { title: 'Pebbling', ...HORN, exerciseOn: pebbling },
  counters: {
    title: 'Counters',
    ...HORN,
    exerciseOn: (formula) =>
      timesOf('passBegan', formula, 'linear') === 3 && timesOf('assigned', formula, 'linear') === 5
        ? traced(
            `Fill in clauselist, numargs and poslitlist, and run the linear algorithm. Give the queue of each round, and each change to numargs. ${VERDICT}`,
            formula,
            'linear',
          )
        : undefined,
  },
  'call-by-need': {
    title: 'Call-by-need',
    ...HORN,
    exerciseOn: (formula) =>
      timesOf('waiting', formula, 'call-by-need') === 7 && timesOf('assigned', formula, 'call-by-need') === 4
        ? traced(
            `Decide this formula top-down, starting from F. Note each visit, and each clause that has to wait. ${VERDICT}`,
            formula,
            'call-by-need',
          )
        : undefined,
  },
  renaming: { title: 'Renaming', letters: 5, clauses: '12 12 02 21 11 20', exerciseOn: renaming },
  singles: {
    title: 'Unit propagation',
    letters: 6,
    clauses: '01 11 20 12 12 02 21 22',
    exerciseOn: (formula) =>
      timesOf('split', formula, 'split') === 0 && timesOf('assigned', formula, 'split') === 6
        ? traced(
            'Run unit propagation, and name the clause that forces each literal. Is the formula satisfiable? If so, give a model.',
            formula,
            'split',
            asDisjunctions,
          )
        : undefined,
  },
  splitting: {
    title: 'Splitting',
    letters: 5,
    clauses: '02 02 12 11 11 20 20 21',
    exerciseOn(formula): Exercise | undefined {
      const { splits, conflicts } = run(formula, 'split').counters;
      const task =
        'Decide this formula by splitting. Propagate in each branch, and then split a shortest clause that the minimal model violates, on its first open head. If it is satisfiable, give a model.';
      return splits === 2 && conflicts !== 0 ? traced(task, formula, 'split') : undefined;
    },
  },
} satisfies Record<string, Topic>;

export type TopicName = keyof typeof TOPICS;
