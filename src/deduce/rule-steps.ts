// What one rule concludes straight from a position. The core propagates what the position says, and the auxiliary
// literals that follow. A new literal about a cell stays in the queue, so no conclusion rests on another.
import type { Origin } from '../encode/encoder.js';
import type { Connecting } from '../encode/problem.js';
import { Core } from '../horn/core.js';
import { isPositive, type Literal, negate } from '../logic/literal.js';
import { ASSUMED } from '../logic/reason.js';
import type { Rule } from '../puzzle/rule.js';
import { OnDemand } from '../split/on-demand/on-demand.js';
import { groupBy } from '../support/collections.js';
import { Causes, isKnown, literalsOf } from './causes.js';
import type { Finding } from './deduction.js';
import type { Position } from './position.js';
import { propagateOnly } from './propagator.js';

const ruleOf = (origin: Origin | undefined): Rule[] => (origin?.family === 'rule' ? [origin.rule] : []);

interface Conclusion {
  readonly literal: Literal;
  /** The rule that concludes it comes first. */
  readonly rules: readonly Rule[];
  readonly grounds: readonly Literal[];
  readonly connecting?: Connecting;
}

class RuleSteps {
  private readonly causes: Causes;
  private readonly core: Core;
  private readonly onDemand: OnDemand | undefined;
  /** The connections have heard of the trail up to here. */
  private noticed: number;

  constructor(private readonly position: Position) {
    this.causes = new Causes(position);
    this.core = new Core(position.problem.set, { observer: this.causes });
    this.onDemand = OnDemand.of(this.core);
    this.noticed = this.core.trailLength;
  }

  /** The oldest first, so that a path goes round the board. */
  *findings(): Generator<Finding> {
    const { core, position, causes } = this;
    for (const literal of literalsOf(position)) core.assign(literal, ASSUMED);
    let waiting = this.newLiterals();
    // What must be in one piece is the harder thing to see, so it is looked at last.
    while (waiting.length === 0 && this.checkConnections()) waiting = this.newLiterals();
    const byRule = groupBy(causes.inOrder(waiting), (literal) => ruleOf(causes.originOf(literal))[0]);
    const ofSeveralRules: Finding[] = [];
    for (const [rule, literals] of byRule) {
      if (!rule) continue;
      const ofRule = literals.map((literal) => this.conclusionOf(literal, rule));
      for (const conclusions of groupBy(ofRule, (each) => this.keyOf(each)).values()) {
        if (conclusions[0].rules.length === 1) yield this.findingOf(conclusions);
        else ofSeveralRules.push(this.findingOf(conclusions));
      }
    }
    yield* ofSeveralRules;
  }

  /** The literals about cells that follow from the position, and that it does not have. */
  private newLiterals(): Literal[] {
    const { core, position } = this;
    const isNew = (literal: Literal): boolean => !position.problem.isAuxiliary(literal) && !isKnown(literal, position);
    propagateOnly(core, (literal) => !isNew(literal));
    return [...core.trail.subarray(core.visited, core.trailLength)].filter(isNew);
  }

  /** False if no connection gives a literal. */
  private checkConnections(): boolean {
    const { core, onDemand } = this;
    if (!onDemand || core.hasConflict) return false;
    onDemand.notice(this.noticed);
    this.noticed = core.trailLength;
    return onDemand.checkChanged();
  }

  private conclusionOf(literal: Literal, rule: Rule): Conclusion {
    const { causes, position } = this;
    const isOfCell = (each: Literal): boolean => !position.problem.isAuxiliary(each);
    const cone = causes.coneOf(causes.causesOf(literal), isOfCell);
    const others = cone.flatMap((cause) => (isOfCell(cause) ? [] : ruleOf(causes.originOf(cause))));
    const [only, second] = causes.causesOf(literal);
    const isPassedOn = only !== undefined && second === undefined && !isOfCell(only);
    const source = causes.connectingOf(literal) ?? (isPassedOn ? causes.connectingOf(only) : undefined);
    const connecting = source?.cells[0] === position.problem.candidateOf(literal).cell ? source : undefined;
    return { literal, rules: [...new Set([rule, ...others])], grounds: cone.filter(isOfCell), connecting };
  }

  /** A Sudoku's rule on the whole grid has a step for each cell that it starts from. */
  private keyOf({ rules, grounds, connecting }: Conclusion): string {
    if (connecting) return `${connecting.argument} ${connecting.witnesses}`;
    const { structure, problem } = this.position;
    const isGlobal = rules[0].cells.length >= structure.cellCount && !problem.puzzle.clues;
    return `${rules.map(({ name }) => name)} ${isGlobal ? structure.cellFor[grounds[0]] : ''}`;
  }

  private findingOf(conclusions: readonly Conclusion[]): Finding {
    const { problem } = this.position;
    const literals = conclusions.map(({ literal }) => problem.asPlacement(literal) ?? literal).sort((a, b) => a - b);
    const eliminations = literals.filter((literal) => !isPositive(literal)).map(negate);
    const grounds = [...new Set(conclusions.flatMap((each) => each.grounds))];
    const [{ rules, connecting: first }] = conclusions;
    const connecting = first && {
      ...first,
      cells: [...new Set(conclusions.flatMap((each) => each.connecting?.cells ?? []))],
    };
    const pattern = { shape: 'rule', rules, grounds, connecting } as const;
    return { placements: eliminations.length > 0 ? [] : literals, eliminations, because: [], pattern };
  }
}

const ruleStepsOf = (position: Position): RuleSteps => new RuleSteps(position);

export const byRules = (position: Position): Iterable<Finding> =>
  position.problem.puzzle.rules?.length ? position.note(ruleStepsOf).findings() : [];
