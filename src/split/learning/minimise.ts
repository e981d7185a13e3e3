// Drops the literals of a learnt clause that its other literals imply (Sörensson and Biere, 2009).
import type { Core } from '../../horn/core.js';
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import { ASSUMED } from '../../logic/reason.js';
import type { Levels } from './levels.js';
import type { ReasonReader } from './reasons.js';
import { COVERED, NOT_COVERED, type Seen, UNSEEN } from './seen.js';

/** Bounds the recursion. A literal whose proof lies deeper is simply kept. */
const DEEPEST = 100;

export class Minimiser {
  /** For each level, how many literals of the clause lie on it. */
  private readonly onLevel: Int32Array;

  constructor(
    private readonly core: Core,
    private readonly levels: Levels,
    private readonly reader: ReasonReader,
    private readonly seen: Seen,
  ) {
    this.onLevel = new Int32Array(levels.trailLengths.length);
  }

  /** Shortens a clause whose variables are marked `COVERED`, and returns its new length. The first literal stays. */
  minimise(literals: Int32Array, length: number): number {
    const { onLevel } = this;
    const levelOf = this.levels.of;
    for (let i = 1; i < length; i++) onLevel[levelOf[variableOf(literals[i])]]++;
    let kept = 1;
    for (let i = 1; i < length; i++) {
      const literal = literals[i];
      // Every reason holds a literal of its own level, so one that is alone on its level is not implied.
      if (onLevel[levelOf[variableOf(literal)]] > 1 && this.isImplied(literal, 0)) continue;
      literals[i] = literals[kept];
      literals[kept++] = literal;
    }
    for (let i = 1; i < length; i++) onLevel[levelOf[variableOf(literals[i])]] = 0;
    return kept;
  }

  /** Whether every path back from a false literal's variable through the reasons ends in the clause or in a fact. */
  private isImplied(falseLiteral: Literal, distance: number): boolean {
    const variable = variableOf(falseLiteral);
    const reason = this.core.reasons[variable];
    if (reason === ASSUMED || distance > DEEPEST) return false;
    const { reader, seen, onLevel } = this;
    const levelOf = this.levels.of;
    const stateOf = seen.of;
    reader.open(reason, negate(falseLiteral));
    const { items, to } = reader;
    for (let i = reader.from; i < to; i++) {
      const cause = variableOf(items[i]);
      if (stateOf[cause] === COVERED || cause === variable || levelOf[cause] === 0) continue;
      if (stateOf[cause] !== UNSEEN || onLevel[levelOf[cause]] === 0) return false;
      const isCovered = this.isImplied(items[i], distance + 1);
      seen.add(cause, isCovered ? COVERED : NOT_COVERED);
      if (!isCovered) return false;
    }
    return true;
  }
}
