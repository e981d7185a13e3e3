// Follows a run of call-by-need, and asks for each step before it is shown.

import { HORN_METHODS } from '../../horn/methods.js';
import type { Formula } from '../../logic/formula.js';
import { type Literal, positive } from '../../logic/literal.js';
import { finish } from '../../support/task.js';
import { expectSame } from '../answers.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation } from '../notation.js';
import { listedAre, panel, type Question, type Scene, type Script, wrong } from '../page.js';
import type { OnFormula } from './clauses.js';

/** A clause is taken up. It waits for a premise, or else it fires. */
interface Move {
  readonly clause: number;
  readonly awaited?: Literal;
}

function movesOf({ set }: Formula): Move[] {
  const moves: Move[] = [];
  let decidedAt: number | undefined;
  finish(
    HORN_METHODS['call-by-need'](set, {
      observer: {
        waiting: (clause, premise) => moves.push({ clause, awaited: positive(premise) }),
        assigned: (_, clause) => moves.push({ clause }),
        conflict: (_, clause) => moves.push({ clause }),
        decided(): void {
          decidedAt = moves.length;
        },
      },
    }),
  );
  return moves.slice(0, decidedAt);
}

/** `taken` holds the clauses that were taken up before. `isVisited` says whether the awaited letter's visit has begun. */
function choosing(
  notation: Notation,
  { clause, awaited }: Move,
  taken: ReadonlySet<number>,
  isVisited: boolean,
): Question {
  const { name, label, headsOf } = notation;
  const [head] = headsOf(clause);
  const visiting = head === undefined ? '⊥' : name(head);
  const rule =
    head === undefined
      ? 'It starts with a clause whose head is ⊥.'
      : `The visit to ${visiting} takes up each clause with the head ${visiting}, from the top.`;
  const judge = (answer: string): string => {
    const chosen = notation.readClause(answer);
    if (taken.has(chosen))
      wrong(`${label(chosen)} has been taken up already. A second time could go round in circles.`);
    if (chosen !== clause) wrong(`${label(chosen)} does not come next. ${rule}`);
    if (awaited === undefined) return `${label(clause)} needs nothing.`;
    const cycle = isVisited ? ` But ${name(awaited)} is being visited already, so that visit just goes on.` : '';
    return `${label(clause)} needs ${name(awaited)}, and waits for it.${cycle}`;
  };
  const prompt = `Which clause is taken up ${taken.size > 0 ? 'next' : 'first'}?`;
  return { prompt, hint: rule, answer: label(clause), judge };
}

function needing(
  notation: Notation,
  propagator: ManualPropagator,
  { clause, awaited }: Move,
  isVisited: boolean,
): Question {
  const { name, label } = notation;
  const judge = (answer: string): string => {
    if (notation.isNone(answer)) {
      if (awaited !== undefined) wrong(`${label(clause)} cannot fire: ${name(awaited)} is not known to be true.`);
      return `${label(clause)} needs nothing more, so it fires.`;
    }
    const letter = notation.readLetter(answer);
    if (!notation.premisesOf(clause).includes(letter)) {
      wrong(`${name(letter)} is no premise of ${label(clause)}. A clause needs only what is left of its arrow.`);
    }
    if (propagator.isTrue(letter)) wrong(`${name(letter)} is true already.`);
    if (letter !== awaited) wrong(`${name(letter)} comes later: premises are taken from left to right.`);
    return isVisited
      ? `${name(letter)} has had its visit, so ${label(clause)} just waits.`
      : `${label(clause)} waits while ${name(letter)} is visited: the clauses with that head come next.`;
  };
  return {
    prompt: `${label(clause)} is taken up again. Which letter does it need now? Type it, or "none".`,
    hint: 'It needs its first premise with no ✓.',
    answer: notation.typedLetters(awaited === undefined ? [] : [awaited]),
    judge,
  };
}

function waking(notation: Notation, fired: number, waiters: readonly number[]): Question {
  const { name, label } = notation;
  const [letter] = notation.headsOf(fired);
  return {
    prompt: `${label(fired)} fires, and ${name(letter)} is true. Which clauses must be taken up again?`,
    hint: `Every clause that waits for ${name(letter)}, however it came to wait.`,
    answer: notation.typedClauses(waiters),
    judge(answer: string): string {
      expectSame(notation.readClauses(answer), waiters, {
        extra: (clause) => `${label(clause)} is not waiting for ${name(letter)}.`,
        missing: (clause) =>
          `${label(clause)} waits for ${name(letter)} as well. Forget it, and its head may never be found true.`,
      });
      return `${listedAre(waiters.map(label))} free to go on.`;
    },
  };
}

export function* callByNeed({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const { name, label } = notation;
  const propagator = new ManualPropagator(formula.set);
  const waiting = new Map<number, Literal>();
  const takenUp = new Set<number>();
  const visited = new Set<Literal | undefined>();
  const scene = (current?: number): Scene => ({
    panels: [
      notation.clausePanel(propagator, (clause) => (clause === current ? 'focus' : undefined)),
      panel(
        'Waiting',
        [...waiting].map(([clause, letter]) => `${label(clause)} for ${name(letter)}`),
      ),
    ],
  });
  for (const move of movesOf(formula)) {
    const { clause, awaited } = move;
    const [head] = notation.headsOf(clause);
    // A clause that is taken up again and has all it needs leaves nothing to ask.
    if (!takenUp.has(clause)) {
      yield { scene: scene(), question: choosing(notation, move, new Set(takenUp), visited.has(awaited)) };
    } else if (awaited !== undefined) {
      yield {
        scene: scene(clause),
        standsAlone: true,
        question: needing(notation, propagator, move, visited.has(awaited)),
      };
    }
    takenUp.add(clause);
    if (awaited !== undefined) {
      waiting.set(clause, awaited);
      visited.add(awaited);
    } else if (head === undefined) {
      yield { scene: scene(clause), text: `${label(clause)} has all its premises and reaches ⊥: unsatisfiable.` };
      return;
    } else {
      propagator.assume(head);
      const waiters = [...waiting.keys()].filter((waiter) => waiting.get(waiter) === head).sort((a, b) => a - b);
      yield { scene: scene(), standsAlone: true, question: waking(notation, clause, waiters) };
      for (const waiter of waiters) waiting.delete(waiter);
    }
  }
  yield { scene: scene(), text: 'No clause is left to take up, and ⊥ was not reached: satisfiable.' };
}
