import { pairsOf, range } from '../src/support/collections.js';

/** One pigeon more than there are holes. A search takes exponential time to refute it. */
export function pigeonholes(holes: number): string {
  const isIn = (pigeon: number, hole: number): string => `p${pigeon}h${hole}`;
  const somewhere = range(holes + 1).map((pigeon) =>
    range(holes)
      .map((hole) => isIn(pigeon, hole))
      .join(' | '),
  );
  const alone = range(holes).flatMap((hole) =>
    pairsOf(range(holes + 1)).map(([one, other]) => `${isIn(one, hole)} & ${isIn(other, hole)} -> false`),
  );
  return [...somewhere, ...alone].join('\n');
}
