// First-UIP learning (Marques-Silva and Sakallah, 1996; Zhang and others, 2001). The clause in conflict is resolved
// with the reasons of its literals, latest first, until only one literal of the highest level is left.
import type { Core } from '../../horn/core.js';
import { type Literal, negate, variableOf } from '../../logic/literal.js';
import type { Reason } from '../../logic/reason.js';
import type { Activity } from './activity.js';
import type { Levels } from './levels.js';
import { Minimiser } from './minimise.js';
import type { ReasonReader } from './reasons.js';
import { Rivals } from './rivals.js';
import { COVERED, Seen, UNSEEN } from './seen.js';

export class ConflictAnalysis {
  /** The learnt clause. At `backjumpDepth` all its literals but the first are false, and the second lies there. */
  readonly literals: Int32Array;
  length = 0;
  backjumpDepth = 0;
  /** The number of levels that the clause spans. */
  glue = 0;

  /** The literals of the highest level that are still to be resolved away. */
  private unresolved = 0;
  private readonly seen: Seen;
  private readonly minimiser: Minimiser;
  private readonly rivals: Rivals;
  private readonly isLevelMet: Uint8Array;

  constructor(
    private readonly core: Core,
    private readonly levels: Levels,
    private readonly activity: Activity,
    private readonly reader: ReasonReader,
  ) {
    this.literals = new Int32Array(core.set.variableCount);
    this.seen = new Seen(core.set.variableCount);
    this.minimiser = new Minimiser(core, levels, reader, this.seen);
    this.rivals = new Rivals(core, this.seen);
    this.isLevelMet = new Uint8Array(levels.trailLengths.length);
  }

  /** Derives a clause from the core's conflict, which lies above level 0, and credits the variables involved. */
  analyse(): void {
    this.resolveToFirstUip();
    this.activity.bump(this.seen.list, this.seen.count);
    this.length = this.rivals.addShared(this.literals, this.length);
    this.length = this.minimiser.minimise(this.literals, this.length);
    // This comes last: a true variable may itself follow from the literals that it rules out, and both must not go.
    this.length = this.rivals.dropRuledOut(this.literals, this.length);
    this.seen.clear();
    this.measure();
  }

  private resolveToFirstUip(): void {
    const { trail, reasons, trailLength, conflictLiteral, conflictReason } = this.core;
    const stateOf = this.seen.of;
    this.length = 1;
    this.unresolved = 0;
    this.include(conflictLiteral);
    this.includeAll(conflictReason, conflictLiteral);
    for (let i = trailLength - 1; ; i--) {
      const variable = variableOf(trail[i]);
      if (stateOf[variable] === UNSEEN) continue;
      if (--this.unresolved === 0) {
        this.literals[0] = negate(trail[i]);
        return;
      }
      this.includeAll(reasons[variable], trail[i]);
    }
  }

  private includeAll(reason: Reason, demanded: Literal): void {
    const { reader } = this;
    reader.use(reason, demanded);
    const { items, to } = reader;
    const stateOf = this.seen.of;
    for (let i = reader.from; i < to; i++) if (stateOf[variableOf(items[i])] === UNSEEN) this.include(items[i]);
  }

  private include(falseLiteral: Literal): void {
    const level = this.levels.of[variableOf(falseLiteral)];
    if (level === 0) return;
    this.seen.add(variableOf(falseLiteral), COVERED);
    if (level === this.levels.depth) this.unresolved++;
    else this.literals[this.length++] = falseLiteral;
  }

  /** Finds the glue and the depth to jump back to, and puts a literal of that level second. */
  private measure(): void {
    const { literals, length, isLevelMet } = this;
    const levelOf = this.levels.of;
    this.glue = 1;
    this.backjumpDepth = 0;
    for (let i = 1; i < length; i++) {
      const literal = literals[i];
      const level = levelOf[variableOf(literal)];
      this.glue += 1 - isLevelMet[level];
      isLevelMet[level] = 1;
      if (level <= this.backjumpDepth) continue;
      this.backjumpDepth = level;
      literals[i] = literals[1];
      literals[1] = literal;
    }
    for (let i = 1; i < length; i++) isLevelMet[levelOf[variableOf(literals[i])]] = 0;
  }
}
