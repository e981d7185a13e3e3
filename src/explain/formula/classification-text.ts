import { plural } from '../../support/english.js';
import type { Classification, Forcing, Name } from './classify.js';

const LONGEST_LIST = 40;
const CLASS_NAMES = { horn: 'Horn', 'renamable-horn': 'Renamable Horn', general: 'Neither Horn nor renamable Horn' };

const letter = (name: Name): string => (typeof name === 'number' ? `P${name}` : name);

function abridged<Item>(items: readonly Item[], text: (item: Item) => string): string[] {
  const shown = items.slice(0, LONGEST_LIST).map(text);
  const more = items.length - shown.length;
  return more === 0 ? shown : [...shown, `and ${more} more, which --format json lists`];
}

function* pebblingLines({ pebbling = [], refutation }: Classification): Generator<string> {
  const lengths = abridged(pebbling, ({ variable, length }) => `${letter(variable)} ${length}`);
  yield `Shortest pebbling lengths: ${lengths.join(', ') || 'no letter can be pebbled'}`;
  if (!refutation) yield 'Satisfiable: F has no pebbling. The pebbled letters are the minimal model.';
  else {
    const clauses = abridged(refutation.clauses, (clause) => `C${clause}`).join(', ');
    yield `Unsatisfiable: F has a pebbling of length ${refutation.length}, by ${clauses}`;
  }
}

function* obstacleLines({ variable, ifKept, ifRenamed }: NonNullable<Classification['obstacle']>): Generator<string> {
  const forcingText = (step: Forcing): string =>
    `C${step.clause} has its head, so ${letter(step.variable)} must be ${step.must === 'keep' ? 'kept' : 'renamed'}`;
  yield `${letter(variable)} can be neither kept nor renamed, since a clause may have only one head.`;
  yield `If ${letter(variable)} is kept:`;
  for (const line of abridged(ifKept, forcingText)) yield `  ${line}`;
  yield `If ${letter(variable)} is renamed:`;
  for (const line of abridged(ifRenamed, forcingText)) yield `  ${line}`;
}

export function* classificationLines(classification: Classification): Generator<string> {
  const { variables, clauses, literals, nonHornClauses, alwaysTrueClauses, renaming, obstacle } = classification;
  const kinds = [
    nonHornClauses && `${nonHornClauses} non-Horn`,
    alwaysTrueClauses && `${alwaysTrueClauses} always true`,
  ];
  const note = kinds.some(Boolean) ? ` (${kinds.filter(Boolean).join(', ')})` : '';
  const sizes = [plural(variables, 'variable'), plural(clauses, 'clause') + note, plural(literals, 'literal')];
  yield `${CLASS_NAMES[classification.class]}: ${sizes.join(', ')}`;
  if (classification.class === 'horn') yield* pebblingLines(classification);
  else if (obstacle) yield* obstacleLines(obstacle);
  else yield `Swap each of these with its negation: ${abridged(renaming ?? [], letter).join(', ')}`;
}
