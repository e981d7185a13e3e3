// The shapes of constraint that keep cells in one piece. Each comes down to a connection (logic/connection.ts).
import { ListsBuilder } from '../../logic/lists.js';
import { type Literal, negate } from '../../logic/literal.js';
import type { Shapes } from '../../puzzle/constraint.js';
import { neighboursOf } from '../../puzzle/geometry.js';
import { type Cell, cellName, digitsOf } from '../../puzzle/layout.js';
import { remembered } from '../../support/collections.js';
import { listed } from '../../support/english.js';
import { type Scope, TRUE } from './scope.js';
import { spellOut } from './spelled-connection.js';

/** The cells whose `members` are true form one piece. By default, a cell is next to those that share a side with it. */
export function connect(
  scope: Scope,
  members: ReadonlyMap<Cell, Literal>,
  { size, isLoop, nextTo }: Pick<Shapes['connected'], 'size' | 'isLoop' | 'nextTo'>,
): void {
  const cells = [...members.keys()];
  const nodeOf = new Map(cells.map((cell, node) => [cell, node]));
  const neighbours = new ListsBuilder();
  for (const cell of cells) {
    for (const other of nextTo?.(cell) ?? neighboursOf(cell, scope.layout)) {
      const node = nodeOf.get(other);
      if (node !== undefined) neighbours.push(node);
    }
    neighbours.endList();
  }
  const connection = { members: Int32Array.from(members.values()), neighbours: neighbours.build(), size, isLoop };
  scope.spend(connection.neighbours.items.length);
  if (scope.context.spellsOut) spellOut(scope, connection, cells);
  else scope.context.encoder.addConnection(connection, { rule: scope.rule, cells });
}

/** A literal for "the guard is true, and `cell` holds one of `digits`". */
function holdsOneOf(scope: Scope, cell: Cell, digits: readonly number[]): Literal {
  const { guard, layout } = scope;
  const others = digitsOf(layout).filter((digit) => !digits.includes(digit));
  if (guard === TRUE && digits.length === 1) return scope.holds(cell, digits[0]);
  if (guard === TRUE && others.length === 1) return negate(scope.holds(cell, others[0]));
  const member = scope.variables(() => `${cellName(cell, layout)} is ${listed(digits, 'or')}`)(0);
  const held = digits.map((digit) => scope.holds(cell, digit));
  for (const literal of held) scope.demand(literal, [member]);
  scope.define(member, held);
  scope.define(member, [guard]);
  return member;
}

export function encodeConnected(scope: Scope, shape: Shapes['connected']): void {
  const members = new Map(shape.cells.map((cell) => [cell, holdsOneOf(scope, cell, shape.digits)]));
  if (!shape.mayBeEmpty) scope.demand(TRUE, [...members.values()]);
  connect(scope, members, shape);
}

export function encodeIsland(scope: Scope, { cells, size }: Shapes['island']): void {
  const { layout, context } = scope;
  const fresh = scope.variables((cell) => `${cellName(cell, layout)} is part of it`);
  const members = new Map(cells.map((cell) => [cell, fresh(cell)]));
  for (const [cell, member] of members) {
    if (cell === cells[0]) scope.demand(TRUE, [member]);
    scope.define(member, [negate(scope.holds(cell, 1))]);
    for (const other of neighboursOf(cell, layout)) {
      const joined = members.get(other);
      scope.define(member, joined === undefined ? [scope.holds(other, 1)] : [scope.holds(other, 1), joined]);
    }
    remembered(context.claims, cell, (): Literal[] => []).push(member);
  }
  connect(scope, members, { size });
}
