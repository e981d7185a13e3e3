// One puzzle in all the lanes, and on as many threads as there are helpers.
import { laneGraphs } from '../encode/lane-graphs.js';
import { faultOfLayout, laneTable } from '../encode/lane-table.js';
import type { Graph, LaneTable } from '../lanes/table.js';
import { type Findings, Tree } from '../lanes/tree.js';
import type { Grid } from '../puzzle/layout.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { allConstraints, statedRules } from '../puzzle/rule-types.js';
import { load, releaseLanes, takeLanes } from './many.js';
import { perRuleSet, type RuleSet } from './rule-set.js';

/** Some waiting nodes, for another thread. */
export interface Share {
  readonly ruleSet: RuleSet;
  readonly stack: Uint8Array<ArrayBuffer>;
  readonly wanted: number;
}

export interface Helpers {
  /** Whether another share can be taken now. Helpers start when they are first asked. */
  hasRoom(): boolean;
  explore(share: Share): Promise<Findings>;
}

/** The rounds of a turn: about ten milliseconds. */
const ROUNDS_A_TURN = 512;
const ROUNDS_A_TURN_WITH_GRAPHS = 128;
/** A helper takes longer turns, since it hears from the main thread only now and then. */
const TURNS_OF_A_HELPER = 2;
/** Starting a thread takes about as long as this many turns. */
const TURNS_BEFORE_HELP = 6;

/** What the lanes need for a rule set: its full sets of different cells as a table, and its other rules as graphs. */
interface Parts {
  readonly table: LaneTable;
  readonly graphs: readonly Graph[];
  readonly rounds: number;
}

const partsOf = perRuleSet(({ layout, rules = [] }): Parts | undefined => {
  if (faultOfLayout(layout)) return undefined;
  const stated = statedRules(rules, layout);
  const graphs = laneGraphs(layout, stated);
  if (!graphs) return undefined;
  const rounds = graphs.length > 0 ? ROUNDS_A_TURN_WITH_GRAPHS : ROUNDS_A_TURN;
  return { table: laneTable(layout, allConstraints(stated)), graphs, rounds };
});

/** A helper keeps its kernel from share to share, and with it what it has learnt of where the conflicts lie. */
const helpersTree = perRuleSet((ruleSet) => {
  const parts = partsOf(ruleSet);
  const lanes = parts && takeLanes(parts.table);
  return lanes && { tree: new Tree(lanes, parts.graphs), rounds: TURNS_OF_A_HELPER * parts.rounds };
});

/** A helper's side. */
export function exploreShare({ ruleSet, stack, wanted }: Share): Findings {
  const own = helpersTree(ruleSet);
  if (!own) throw new Error('the lanes cannot take this puzzle');
  return own.tree.explore(stack, own.rounds, wanted);
}

export class TreeSearch {
  readonly totals = { solutions: 0, splits: 0, conflicts: 0, nodes: 0 };
  solution: Grid | undefined;
  /** The stacks that no thread is at work on. */
  private readonly stacks: Uint8Array<ArrayBuffer>[];
  private sharesAway = 0;
  private turns = 0;

  private constructor(
    private readonly ruleSet: RuleSet,
    private readonly tree: Tree,
    private readonly parts: Parts,
    private readonly wanted: number,
    private readonly helpers: Helpers | undefined,
  ) {
    this.stacks = [tree.root()];
  }

  /** Undefined if the lanes cannot take the puzzle. */
  static of(puzzle: Puzzle, wanted: number, helpers?: Helpers): TreeSearch | undefined {
    const parts = partsOf(puzzle);
    const lanes = parts && takeLanes(parts.table);
    if (!lanes) return undefined;
    load(lanes, [puzzle], true);
    const { layout, rules, symbols } = puzzle;
    return new TreeSearch({ layout, rules, symbols }, new Tree(lanes, parts.graphs), parts, wanted, helpers);
  }

  get hasGraphs(): boolean {
    return this.parts.graphs.length > 0;
  }

  /** Whether the solutions are all counted, or as many as are wanted. */
  get isDone(): boolean {
    return this.totals.solutions >= this.wanted || (this.stacks.length === 0 && this.sharesAway === 0);
  }

  /** With `hasOtherWork`, this thread explores only while no helper does. Helpers are heard when the event loop turns. */
  takeTurn(hasOtherWork: boolean): void {
    this.turns++;
    if (this.turns > TURNS_BEFORE_HELP) this.handOutShares();
    const stack = hasOtherWork && this.sharesAway > 0 ? undefined : this.stacks.pop();
    if (stack) this.note(this.tree.explore(stack, this.parts.rounds, this.wanted - this.totals.solutions));
  }

  /** Hands the kernel back for another search. */
  release(): void {
    releaseLanes(this.parts.table, this.tree.lanes);
  }

  private handOutShares(): void {
    const { stacks, tree, helpers, ruleSet, wanted } = this;
    while (stacks.length > 0 && helpers?.hasRoom()) {
      if (stacks.length === 1 && !tree.isWorthSharing(stacks[0])) return;
      if (stacks.length === 1) stacks.splice(0, 1, ...tree.halves(stacks[0]));
      const [stack] = stacks.splice(0, 1);
      this.sharesAway++;
      // The share of a helper that fails is done here.
      const unexplored = { left: stack, solutions: 0, splits: 0, conflicts: 0, nodes: 0 };
      void helpers
        .explore({ ruleSet, stack, wanted })
        .catch(() => unexplored)
        .then((findings) => {
          this.sharesAway--;
          this.note(findings);
        });
    }
  }

  private note(findings: Findings): void {
    const { left, solution } = findings;
    for (const count of ['solutions', 'splits', 'conflicts', 'nodes'] as const) this.totals[count] += findings[count];
    this.solution ??= solution;
    if (left.length > 0) this.stacks.push(...(this.tree.isTooLarge(left) ? this.tree.halves(left) : [left]));
  }
}
