// What is asked at each point of a search, in the same way for a formula and a grid.
import { isPositive, type Literal, negate } from '../../../logic/literal.js';
import type { Desk, Unit } from '../desk.js';
import { type Question, type Scene, wrong } from '../page.js';

/** How one kind of example is shown, spoken of and typed. */
export interface Voice {
  readonly desk: Desk;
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
  conflict(): Question | string;
  solved(splits: number): string;
}

export const isGo = (voice: Voice, answer: string): boolean => voice.isGrid && /^go$/i.test(answer.trim());

function readOpen(voice: Voice, answer: string): Literal {
  const literal = voice.read(answer);
  return voice.desk.core.isOpen(literal) ? literal : wrong(voice.whyClosed(literal));
}

export function nextUnit(voice: Voice): Question {
  const units = voice.desk.units();
  const where = units.length > 0 ? `Look at ${voice.clauseName(units[0].clause)}.` : undefined;
  const judge = (answer: string): string => {
    if (isGo(voice, answer)) return 'The engine takes over.';
    if (voice.isNone(answer))
      return where ? wrong(`There is still a unit. ${where}`) : 'No clause is down to one literal.';
    const literal = readOpen(voice, answer);
    const unit = units.find((unit) => unit.literal === literal);
    return unit ? voice.whyForced(unit) : wrong(voice.whyNotForced(literal));
  };
  const hint = where ?? 'If each clause is true already or has two literals left, nothing is forced.';
  return {
    prompt: voice.prompts.unit,
    hint,
    answer: where ? voice.tag(units[0].literal).replace('¬', '-') : voice.none,
    judge,
  };
}

export function choosingSplit(voice: Voice): Question {
  const { desk, tag, clauseName } = voice;
  const violated = desk.violated();
  const [shortest] = violated;
  const where = violated.length > 0 ? `Look at ${clauseName(shortest)}.` : undefined;
  const judge = (answer: string): string => {
    if (isGo(voice, answer)) wrong('No single is left for the engine to place. The split is yours to choose.');
    if (voice.isNone(answer)) {
      return where ? wrong(`Some clause still has no true head. ${where}`) : 'No clause is violated.';
    }
    const literal = readOpen(voice, answer);
    if (!isPositive(literal)) wrong('A first branch makes a head true. Its negation is for the second branch.');
    const clause = violated.find((clause) => desk.leftIn(clause).includes(literal));
    if (clause === undefined)
      wrong(`No clause that has all its premises, and no true head, has the head ${tag(literal)}.`);
    const [heads, fewest] = [desk.leftIn(clause).length, desk.leftIn(shortest).length];
    const advice = heads > fewest ? ` A clause with ${fewest} would leave less to try.` : '';
    return `You split ${clauseName(clause)}, with ${heads} open heads, and assume ${tag(literal)}.${advice}`;
  };
  const hint = where ?? 'If each clause has a true literal or a premise that is not true, there is nothing to split.';
  return { prompt: voice.prompts.split, hint, answer: where ? tag(desk.leftIn(shortest)[0]) : voice.none, judge };
}

export function goingBack(voice: Voice, literal: Literal): Question {
  const { tag } = voice;
  const why = `${tag(literal)} is the latest assumption that still has a second branch`;
  return {
    prompt: 'Which assumption do you take back? Type it.',
    hint: 'Under Splits, find the last one that is still in its first branch.',
    answer: tag(literal),
    judge: (answer) =>
      [literal, negate(literal)].includes(voice.read(answer))
        ? `All that followed ${tag(literal)} is undone. The second branch assumes ${tag(negate(literal))}.`
        : wrong(`Only assumptions can be taken back, the latest first: ${why}.`),
  };
}
