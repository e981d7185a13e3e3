// The linear method by hand: a queue of letters, and for each clause a counter of the premises still to come.
import type { Literal } from '../../logic/literal.js';
import { expectSame } from '../answers.js';
import { ManualPropagator } from '../manual-propagator.js';
import { Notation } from '../notation.js';
import { panel, type Question, type Scene, type Script } from '../page.js';
import type { OnFormula } from './clauses.js';

function reachingZero(notation: Notation, propagator: ManualPropagator, letter: Literal): Question {
  const { name, label, labels } = notation;
  const counts = propagator.core.premisesLeft.slice();
  const touched = notation.clauses.filter((clause) => notation.premisesOf(clause).includes(letter));
  const ready = touched.filter((clause) => counts[clause] === 1);
  const drop = (clause: number): string => `${label(clause)} drops from ${counts[clause]} to ${counts[clause] - 1}`;
  return {
    prompt: `${name(letter)} leaves the queue. Which counters drop to 0? Type labels, or "none".`,
    hint:
      touched.length > 0
        ? `${name(letter)} is a premise of ${labels(touched)} only.`
        : 'No clause has it as a premise.',
    answer: notation.typedClauses(ready),
    judge(answer: string): string {
      expectSame(notation.readClauses(answer), ready, {
        extra: (clause) =>
          touched.includes(clause)
            ? `${drop(clause)}: it still waits for another premise.`
            : `${name(letter)} is no premise of ${label(clause)}, so that counter is not even looked at.`,
        missing: (clause) => `Look at ${label(clause)} too: ${name(letter)} is the last premise that it waits for.`,
      });
      return touched.length > 0 ? `${touched.map(drop).join(', ')}.` : `No clause waits for ${name(letter)}.`;
    },
  };
}

export function* counters({ formula }: OnFormula): Script {
  const notation = new Notation(formula);
  const propagator = new ManualPropagator(formula.set);
  const queue: Literal[] = [];
  const scene = (): Scene => ({
    panels: [
      notation.clausePanel(propagator),
      panel(
        'Counters',
        notation.clauses.map((clause) => `${notation.label(clause)}: ${propagator.core.premisesLeft[clause]}`),
      ),
      panel('Queue', queue.map(notation.name)),
    ],
  });
  while (propagator.failed().length === 0) {
    for (const head of propagator.violated().flatMap(notation.headsOf)) if (!queue.includes(head)) queue.push(head);
    if (queue.length === 0) break;
    yield { scene: scene(), question: reachingZero(notation, propagator, queue[0]) };
    propagator.assume(queue[0]);
    queue.shift();
  }
  const [failed] = propagator.failed();
  const end =
    failed === undefined
      ? `The queue is empty, and the minimal model is ${notation.setText(notation.trueLetters(propagator))}.`
      : `${notation.label(failed)} is at 0 and its head is ⊥, so the formula is unsatisfiable.`;
  yield { scene: scene(), text: `${end} No letter left the queue twice, so no premise was counted twice.` };
}
