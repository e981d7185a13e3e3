// Lewis (1978): S can be renamed as a Horn set just when S* is satisfiable, where S* has a clause L ∨ M for every two
// literals that share a clause of S. Read a true literal as "a premise after renaming", and S* says "at most one head".
// The three methods differ in how they find the strongly connected components of the graph of S*.
import { type Literal, negate } from '../../logic/literal.js';

export interface Components {
  /** For each literal, its component. No edge leads to a component with a higher number. */
  readonly componentOf: Int32Array;
  /** The work: edges followed, or tree nodes touched. */
  readonly steps: number;
}

/** The literal to search from at each turn. With ¬x before x, a variable that need not be renamed tends not to be. */
export const rootAt = (turn: number): Literal => negate(turn);
