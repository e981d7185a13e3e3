import { type Line, type Size, span } from '../../formats/drawing/line.js';
import type { Literal } from '../../logic/literal.js';
import type { Branch, Tally } from '../../record/step.js';
import { numeral, plural } from '../../support/english.js';
import type { Frame } from '../../view/frame.js';
import { pane } from '../../view/frame.js';

interface SplitTreeProps extends Size {
  /** The node at which the search stands. */
  readonly branch: Branch;
  readonly tally: Tally;
  readonly isDead: boolean;
  readonly tag: (literal: Literal) => string;
}

/** The end of the current path, and the branches that were left beside it. */
export function splitTreePane({ branch, tally, isDead, tag, width, height }: SplitTreeProps): Frame {
  const rows: { depth: number; line: Line }[] = [];
  for (let node: Branch | undefined = branch; node && rows.length < height - 1; node = node.parent) {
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
  const shown = rows.slice(0, height - 1).reverse();
  const top = Math.max(1, shown[0]?.depth ?? 0);
  const lines = shown.map(({ depth, line }) => [span('  '.repeat(Math.max(0, depth - top))), ...line]);
  const learnt = tally.learnt > 0 ? `, ${numeral(tally.learnt)} learnt` : '';
  const title = `${plural(tally.splits, 'split')}, ${plural(tally.conflicts, 'conflict')}${learnt}`;
  return pane({ width, height }, { title: `Tree: ${title}`, lines });
}
