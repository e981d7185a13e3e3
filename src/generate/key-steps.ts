// The worked steps of an answer key. They never guess: where singles stall, they refute a candidate, as `rate` does.
import type { Level } from '../deduce/levels.js';
import { type Move, planMoves } from '../deduce/plan.js';
import { NEVER } from '../deduce/refute.js';
import { wholeProblem } from '../encode/problem.js';
import { PuzzleWording } from '../explain/words/puzzle-wording.js';
import { factText } from '../explain/words/sentence.js';
import { Core } from '../horn/core.js';
import { type Literal, negate } from '../logic/literal.js';
import { coneOf, inTrailOrder } from '../record/cone.js';
import { Recorder } from '../record/recorder.js';
import { type Fact, type Firing, factsOf } from '../record/step.js';
import { listed } from '../support/english.js';
import type { Task } from '../support/task.js';
import type { GeneratedPuzzle } from './generate.js';

/** The facts behind a conflict that came after the first `trailLength` of the trail, oldest first. */
function chainTo(conflict: Firing, trailLength: number): Fact[] {
  const laterCauses = ({ causes }: Firing): Fact[] => causes.filter((cause) => cause.length > trailLength);
  return inTrailOrder(coneOf(laterCauses(conflict), laterCauses));
}

class Narrator {
  readonly steps: string[] = [];
  private readonly recorder: Recorder;
  private readonly core: Core;

  constructor(private readonly wording: PuzzleWording) {
    this.recorder = new Recorder(wording.problem);
    this.core = new Core(wording.problem.set, { observer: this.recorder });
    this.tellSingles(wording.problem.units);
  }

  tellMove({ candidate, rounds }: Move): void {
    if (!this.core.isOpen(candidate)) return;
    const why = rounds === NEVER ? 'only nested refutations show this' : this.refutationOf(candidate);
    this.steps.push(`${this.wording.claim(negate(candidate))}: ${why}.`);
    this.tellSingles([negate(candidate)]);
  }

  /** Propagates `literals`, and returns the length that the trail had before. */
  private assume(literals: readonly Literal[]): number {
    const trailLength = this.core.trailLength;
    this.core.assume(literals);
    return trailLength;
  }

  private singlesAmong(facts: readonly Fact[]): Fact[] {
    return facts.filter(({ basis, literal }) => basis === 'derived' && this.wording.problem.isPlacement(literal));
  }

  private tellSingles(literals: readonly Literal[]): void {
    const trailLength = this.assume(literals);
    const singles = this.singlesAmong(factsOf(this.recorder.assignment.last, trailLength));
    for (const single of singles) this.steps.push(`${factText(single, this.wording)}.`);
  }

  private refutationOf(candidate: Literal): string {
    const trailLength = this.assume([candidate]);
    const event = this.recorder.take().findLast((step) => step?.event.kind === 'conflict')?.event;
    this.core.undo(trailLength);
    if (event?.kind !== 'conflict') throw new Error('a planned refutation met no conflict');
    const clash = this.wording.clash(event.firing);
    const claims = this.singlesAmong(chainTo(event.firing, trailLength)).map(({ literal }) =>
      this.wording.claim(literal),
    );
    if (claims.length === 0) return `suppose it is, and ${clash}: locked candidates`;
    return `suppose it is. By singles, ${listed(claims)}. Then ${clash}: a refutation`;
  }
}

/** One entry for each digit placed and each candidate refuted, in order. */
export function* explainKey({ puzzle, solution }: GeneratedPuzzle, level: Level): Task<string[]> {
  // The minimal encoding finds naked singles alone, and an easy puzzle is meant to need nothing more.
  const narrator = new Narrator(
    new PuzzleWording(yield* wholeProblem(puzzle, level === 'easy' ? 'minimal' : 'extended')),
  );
  for (const move of yield* planMoves(puzzle, solution)) narrator.tellMove(move);
  return narrator.steps;
}
