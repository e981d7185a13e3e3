import type { Lists } from './lists.js';
import type { Reason } from './reason.js';

/**
 * "The true members form one piece of this graph", which holds too if there is none. It stands for far more clauses
 * than could be stored, such as "these two members → one of this border between them". A search makes each of them at
 * the moment when it has one literal left (split/on-demand/).
 *
 * A search checks only the members that have a value, so the other clauses must leave none of them open in a model.
 */
export interface Connection {
  /** A literal for each node of the graph, each of a different variable. */
  readonly members: Int32Array;
  /** For each node, the nodes next to it. */
  readonly neighbours: Lists;
  /** The number of true members, if there are any. */
  readonly size?: number;
  /** Whether the members are edges, of which other clauses let two or none meet at a point. */
  readonly isLoop?: boolean;
}

/**
 * The kinds of clause that a connection stands for, by what each says of the member that it settles.
 * - `cut-off`: false, since no way leads to it from a true member.
 * - `only-way`: true, since every way between two true members leads through it.
 * - `too-far`: false, since the piece would grow too large on the way there.
 * - `no-room`: true, since the piece would stay too small without it.
 * - `closes-loop`: false, since it would close a loop that leaves a true member out.
 * - `outside-loop`: false, since the loop is closed without it.
 */
const ARGUMENTS = ['cut-off', 'only-way', 'too-far', 'no-room', 'closes-loop', 'outside-loop'] as const;
export type Argument = (typeof ARGUMENTS)[number];

/** Above the number of any stored or learnt clause. */
const FIRST_ON_DEMAND = 2 ** 29;

/** The reason that a clause on demand gives. It does not hold the clause's literals. */
export const onDemandReason = (connection: number, argument: Argument): Reason =>
  FIRST_ON_DEMAND + connection * ARGUMENTS.length + ARGUMENTS.indexOf(argument);

export const isOnDemand = (reason: Reason): boolean => reason >= FIRST_ON_DEMAND;

export const connectionOf = (reason: Reason): number => Math.floor((reason - FIRST_ON_DEMAND) / ARGUMENTS.length);

export const argumentOf = (reason: Reason): Argument => ARGUMENTS[(reason - FIRST_ON_DEMAND) % ARGUMENTS.length];
