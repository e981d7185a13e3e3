// The syntax of a constraint string: items ".Type~arg~arg", of which some enclose others up to ".End".

import { MOST_RULE_NESTING } from '../../limits.js';
import { quoted } from '../../plain-text.js';
import { refuse } from '../assemble.js';

export interface Item {
  readonly type: string;
  readonly args: readonly string[];
  readonly children: Item[];
}

const BLOCKS = ['Or', 'And', 'Replicate', 'Container'];

export const itemOf = (type: string, ...args: string[]): Item => ({ type, args, children: [] });

/** A container only groups items, so even a `Shape` may stand in one. */
const unboxed = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => (item.type === 'Container' ? unboxed(item.children) : [item]));

export function parseItems(text: string): Item[] {
  if (!text.startsWith('.'))
    refuse(`${quoted(text)} is neither a constraint string, which begins with ".", nor a compact form`);
  const open = [itemOf('')];
  for (const part of text.split('.').filter((part) => part !== '')) {
    const [type, ...args] = part.split('~');
    if (type === 'End') {
      if (open.length === 1) refuse('there is an .End without a block');
      open.pop();
      continue;
    }
    const item: Item = { type: type || 'Given', args, children: [] };
    open[open.length - 1].children.push(item);
    if (BLOCKS.includes(type)) open.push(item);
    if (open.length > MOST_RULE_NESTING + 1) refuse(`blocks are nested more than ${MOST_RULE_NESTING} deep`);
  }
  return open.length === 1 ? unboxed(open[0].children) : refuse(`.${open[open.length - 1].type} has no .End`);
}
