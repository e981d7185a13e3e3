import type { Firing } from '../../record/step.js';
import { InputError } from '../../support/input-error.js';
import type { Wording } from '../words/wording.js';

/** A directed graph to be drawn. Labels are plain text, and may hold line feeds; the writers keep them inert. */
export interface Graph {
  readonly title: string;
  readonly direction: 'down' | 'right';
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** A dashed frame round some of the nodes. */
  readonly frame?: { readonly label: string; readonly members: readonly number[] };
}

export interface GraphNode {
  readonly label: string;
  /** Default: `round`. */
  readonly shape?: 'round' | 'box';
  readonly tone?: Tone;
}

export interface GraphEdge {
  /** Indexes into `nodes`. */
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  readonly isBold?: boolean;
  /** Whether it enters the frame. */
  readonly isCut?: boolean;
}

/** The fill of each tone. They are pale, so that black text reads on them. */
export const FILLS = { true: '#cdeccd', false: '#e4e4e4', assumed: '#ffeeb3', conflict: '#f8c9c4' } as const;
export type Tone = keyof typeof FILLS;

/** The clause that fired, in few enough words for a node. */
export const reasonLabel = (firing: Firing, wording: Wording): string =>
  firing.learntNumber ? `L${firing.learntNumber}` : wording.title(firing);

export const conflictNode = (firing: Firing, wording: Wording): GraphNode => ({
  label: `conflict\n${reasonLabel(firing, wording)}`,
  shape: 'box',
  tone: 'conflict',
});

export const MOST_NODES = 300;
const MOST_EDGES = 500;

/** Refuses a graph that nobody could read. `advice` says how to ask for a smaller one. */
export function refuseIfTooLarge(nodes: number, edges: number, advice: string): void {
  if (nodes <= MOST_NODES && edges <= MOST_EDGES) return;
  const excess = nodes > MOST_NODES ? `${MOST_NODES} nodes` : `${MOST_EDGES} edges`;
  throw new InputError(`the graph is too large to read, with over ${excess}; ${advice}`);
}
