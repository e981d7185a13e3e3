// What is asked at each point of a search, in the same way for a formula and a grid.
import { isPositive, type Literal, negate } from '../../logic/literal.js';
import { bareAnswer } from '../answers.js';
import type { ManualPropagator, Unit } from '../manual-propagator.js';
import { type Page, type Question, type Scene, wrong } from '../page.js';

/** How one kind of example is shown, spoken of and typed. */
export interface ExerciseWords {
  readonly propagator: ManualPropagator;
  /** A grid is long, so the learner may hand its propagation over, and it is plain to see when one is full. */
  readonly isGrid: boolean;
  /** Whether the scene shows enough to tell that no unit is left. */
  readonly showsAll: boolean;
  readonly prompts: { readonly unit: string; readonly split: string };
  readonly none: string;
  scene(latest?: Literal): Scene;
  tag(literal: Literal): string;
  isNone(answer: string): boolean;
  read(answer: string): Literal;
  /** For a literal that is already true or false. */
  whyClosed(literal: Literal): string;
  clauseName(clause: number): string;
  whyForced(unit: Unit): string;
  whyNotForced(literal: Literal): string;
  /** Asks which clause has failed; or, for a conflict that the learner could not see, says what it is. */
  conflict(): Pick<Page, 'text' | 'question'>;
  solved(splits: number): string;
}

export const isGo = (words: ExerciseWords, answer: string): boolean => words.isGrid && /^go$/i.test(bareAnswer(answer));

function readOpen(words: ExerciseWords, answer: string): Literal {
  const literal = words.read(answer);
  return words.propagator.core.isOpen(literal) ? literal : wrong(words.whyClosed(literal));
}

export function nextUnit(words: ExerciseWords): Question {
  const units = words.propagator.units();
  const where = units.length > 0 ? `Look at ${words.clauseName(units[0].clause)}.` : undefined;
  const judge = (answer: string): string => {
    if (isGo(words, answer)) return 'The tutor takes over.';
    if (words.isNone(answer))
      return where ? wrong(`There is still a unit. ${where}`) : 'No clause is down to one literal.';
    const literal = readOpen(words, answer);
    const unit = units.find((unit) => unit.literal === literal);
    return unit ? words.whyForced(unit) : wrong(words.whyNotForced(literal));
  };
  const hint = where ?? 'If each clause is true already or has two literals left, nothing is forced.';
  return {
    prompt: words.prompts.unit,
    hint,
    answer: where ? words.tag(units[0].literal).replace('¬', '-') : words.none,
    judge,
  };
}

export function askForSplit(words: ExerciseWords): Question {
  const { propagator, tag, clauseName } = words;
  const violated = propagator.violated();
  const [shortest] = violated;
  const where = violated.length > 0 ? `Look at ${clauseName(shortest)}.` : undefined;
  const judge = (answer: string): string => {
    if (isGo(words, answer)) wrong('No single is left for the tutor to place. The split is yours to choose.');
    if (words.isNone(answer)) {
      return where ? wrong(`Some clause still has no true head. ${where}`) : 'No clause is violated.';
    }
    const literal = readOpen(words, answer);
    if (!isPositive(literal)) wrong('A first branch makes a head true. Its negation is for the second branch.');
    const clause = violated.find((clause) => propagator.leftIn(clause).includes(literal));
    if (clause === undefined)
      wrong(`No clause that has all its premises, and no true head, has the head ${tag(literal)}.`);
    const heads = propagator.leftIn(clause).length;
    const fewest = propagator.leftIn(shortest).length;
    const advice = heads > fewest ? ` A clause with ${fewest} would leave less to try.` : '';
    return `You split ${clauseName(clause)}, with ${heads} open heads, and assume ${tag(literal)}.${advice}`;
  };
  const hint = where ?? 'If each clause has a true literal or a premise that is not true, there is nothing to split.';
  return { prompt: words.prompts.split, hint, answer: where ? tag(propagator.leftIn(shortest)[0]) : words.none, judge };
}

export function askToGoBack(words: ExerciseWords, literal: Literal): Question {
  const { tag } = words;
  const why = `${tag(literal)} is the latest assumption that still has a second branch`;
  return {
    prompt: 'Which assumption do you take back? Type it.',
    hint: 'Under Splits, find the last one that is still in its first branch.',
    answer: tag(literal),
    judge: (answer) =>
      [literal, negate(literal)].includes(words.read(answer))
        ? `All that followed ${tag(literal)} is undone. The second branch assumes ${tag(negate(literal))}.`
        : wrong(`Only assumptions can be taken back, the latest first: ${why}.`),
  };
}
