// The worked steps of an answer key. They never guess: where singles stall, they refute a candidate, as `rate` does.
import type { Level } from '../explain/rating/levels.js';
import { type Move, planning } from '../explain/rating/plan.js';
import { NEVER } from '../explain/rating/refute.js';
import { Recorder } from '../explain/run/recorder.js';
import { type Fact, type Firing, factsOf } from '../explain/run/step.js';
import { PuzzleSubject } from '../explain/words/puzzle-subject.js';
import { factText } from '../explain/words/sentence.js';
import { Core } from '../horn/core.js';
import { type Literal, negate } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import { listed } from '../support/english.js';
import type { Task } from '../support/task.js';
import type { Exercise } from './generate.js';

/** The facts behind a conflict that came after the first `mark` of the trail, oldest first. */
function chainTo(conflict: Firing, mark: number): Fact[] {
  const chain = new Set(conflict.causes.filter((cause) => cause.length > mark));
  for (const fact of chain) for (const cause of fact.causes) if (cause.length > mark) chain.add(cause);
  return [...chain].sort((a, b) => a.length - b.length);
}

class Narrator {
  readonly steps: string[] = [];
  private readonly recorder: Recorder;
  private readonly core: Core;

  constructor(private readonly subject: PuzzleSubject) {
    this.recorder = new Recorder(subject);
    this.core = new Core(subject.set, { observer: this.recorder });
    this.tellSingles(subject.units);
  }

  tellMove({ candidate, rounds }: Move): void {
    if (!this.core.isOpen(candidate)) return;
    const why = rounds === NEVER ? 'only nested refutations show this' : this.refutationOf(candidate);
    this.steps.push(`${this.subject.claim(negate(candidate))}: ${why}.`);
    this.tellSingles([negate(candidate)]);
  }

  /** Propagates `literals`, and returns the length that the trail had before. */
  private assume(literals: readonly Literal[]): number {
    const mark = this.core.trailLength;
    for (const literal of literals) this.core.assign(literal, ASSUMED);
    this.core.propagate();
    return mark;
  }

  private singlesAmong(facts: readonly Fact[]): Fact[] {
    return facts.filter(({ basis, literal }) => basis === 'derived' && this.subject.isPlacement(literal));
  }

  private tellSingles(literals: readonly Literal[]): void {
    const mark = this.assume(literals);
    const singles = this.singlesAmong(factsOf(this.recorder.assignment.last, mark));
    for (const single of singles) this.steps.push(`${factText(single, this.subject)}.`);
  }

  private refutationOf(candidate: Literal): string {
    const mark = this.assume([candidate]);
    const event = this.recorder.take().findLast((step) => step?.event.kind === 'conflict')?.event;
    this.core.undo(mark);
    if (event?.kind !== 'conflict') throw new Error('a planned refutation met no conflict');
    const clash = this.subject.clash(event.firing);
    const claims = this.singlesAmong(chainTo(event.firing, mark)).map(({ literal }) => this.subject.claim(literal));
    if (claims.length === 0) return `suppose it is, and ${clash}: locked candidates`;
    return `suppose it is. By singles, ${listed(claims)}. Then ${clash}: a refutation`;
  }
}

/** One entry for each digit placed and each candidate refuted, in order. */
export function* explainingKey({ puzzle, solution }: Exercise, level: Level): Task<string[]> {
  // The minimal encoding finds naked singles alone, and an easy puzzle is meant to need nothing more.
  const narrator = new Narrator(new PuzzleSubject(puzzle, level === 'easy' ? 'minimal' : 'extended'));
  for (const move of yield* planning(puzzle, solution)) narrator.tellMove(move);
  return narrator.steps;
}
