import { type Line, type Size, span } from '../../formats/drawing/line.js';
import type { Literal } from '../../logic/literal.js';
import type { Branch, Tally } from '../../record/step.js';
import { numeral, plural } from '../../support/english.js';
import { type Frame, pane } from '../../view/frame.js';
import type { Playback } from '../playback.js';

interface SplitTree {
  /** The node at which the search stands. */
  readonly branch: Branch;
  readonly tally: Tally;
  readonly isDead: boolean;
  readonly tag: (literal: Literal) => string;
}

export function splitTreeAt({ step, trials, recording: { wording } }: Playback): SplitTree {
  const isDead = step.event.kind === 'conflict' && trials.length === 0;
  return { branch: step.branch, tally: step.tally, isDead, tag: (literal) => wording.tag(literal) };
}

export interface TreeRow {
  readonly indent: number;
  readonly line: Line;
}

/** The end of the current path, and the branches that were left beside it. */
export function splitTreeRows({ branch, isDead, tag }: SplitTree, most: number): TreeRow[] {
  const rows: { depth: number; line: Line }[] = [];
  for (let node: Branch | undefined = branch; node && rows.length < most; node = node.parent) {
    const { depth } = node;
    for (const { literal, label = tag(literal), conflicts } of node.left.toReversed()) {
      const fate = conflicts > 0 ? `dead, ${plural(conflicts, 'conflict')}` : 'undone';
      const line = [span('├ ', 'faint'), span('✗ ', 'bad'), span(`${label}  ${fate}`, 'faint')];
      rows.push({ depth: depth + 1, line });
    }
    const here = isDead ? span('  ✗ conflict', 'bad') : span(`  ← here, depth ${depth}`, 'faint');
    const name =
      depth === 0 ? [span('no assumption')] : [span('└ ', 'faint'), span(node.label ?? tag(node.literal), 'assumed')];
    rows.push({ depth, line: node === branch ? [...name, here] : name });
  }
  const shown = rows.slice(0, most).reverse();
  const top = Math.max(1, shown[0]?.depth ?? 0);
  return shown.map(({ depth, line }) => ({ indent: Math.max(0, depth - top), line }));
}

export function tallyText({ splits, conflicts, learnt }: Tally): string {
  return `${plural(splits, 'split')}, ${plural(conflicts, 'conflict')}${learnt > 0 ? `, ${numeral(learnt)} learnt` : ''}`;
}

export function splitTreePane(tree: SplitTree & Size): Frame {
  const lines = splitTreeRows(tree, tree.height - 1).map(({ indent, line }) => [span('  '.repeat(indent)), ...line]);
  return pane(tree, { title: `Tree: ${tallyText(tree.tally)}`, lines });
}
