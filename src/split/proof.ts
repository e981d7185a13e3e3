// A DRAT refutation, written by listening to a run. Every lemma follows by unit propagation from the clauses before it.
import { isPositive, type Literal, negate, toDimacs } from '../logic/literal.js';
import type { Observer } from '../logic/observer.js';

export class Proof {
  private text = '';

  /** `numberOf` gives a literal as the formula's file has it. */
  constructor(private readonly numberOf: (literal: Literal) => number = toDimacs) {}

  add(lemma: ArrayLike<Literal>): void {
    for (let i = 0; i < lemma.length; i++) this.text += `${this.numberOf(lemma[i])} `;
    this.text += '0\n';
  }

  delete(lemma: ArrayLike<Literal>): void {
    this.text += 'd ';
    this.add(lemma);
  }

  /** What has been written since the last call. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

/**
 * Writes the lemmas of a search. Those of `learning` are its learnt clauses. For `split`, a conflict shows that the
 * first branches in force cannot all hold; that lemma then yields the second branch by propagation, so second branches
 * never appear in a lemma. `isSplitting` says which driver is at work, since `auto` changes from one to the other.
 */
export function searchProver(proof: Proof, isSplitting: () => boolean): Observer {
  /** The negations of the heads that the first branches in force have assumed. */
  const denials: Literal[] = [];
  const lemmas: Literal[][] = [];
  return {
    split(_clause, literal): void {
      if (isSplitting() && isPositive(literal)) denials.push(negate(literal));
    },
    conflict(): void {
      if (denials.length === 0 || !isSplitting()) return;
      proof.add(denials);
      // The longer lemmas were found below this branch, and this one subsumes them.
      const subsumed = lemmas.splice(lemmas.findLastIndex((lemma) => lemma.length <= denials.length) + 1);
      for (const lemma of subsumed) proof.delete(lemma);
      lemmas.push([...denials]);
      denials.pop();
    },
    learnt: (_clause, literals) => proof.add(literals),
    forgot: (_clause, literals) => proof.delete(literals),
  };
}
