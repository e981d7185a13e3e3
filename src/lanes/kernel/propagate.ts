// One round of propagation on the nodes in the lanes. It leaves each node narrowed, with its flags set.
import { CHOICE_FLAGS, CONFLICT_FLAG, SWEEPS_A_ROUND, UNSETTLED_FLAG } from './constants';
import { nodesToVectors, sweep, vectorsToNodes } from './generated';
import { choiceCount, neighbourhoods, variableCount, width } from './map';

function flagAddress(flag: i32): i32 {
  return 16 * (variableCount + flag);
}

/** Sets `open` (two members or more) and `pair` (just two) for each choice, in the order of the neighbourhoods. */
function survey(): void {
  let unsettled = i32x4.splat(0);
  for (let index = 0; index < choiceCount; index++) {
    const first = 16 * width * <i32>load<u8>(neighbourhoods + index);
    const end = first + 16 * width;
    let one = v128.load(first);
    let two = i32x4.splat(0);
    let three = two;
    for (let member = first + 16; member < end; member += 16) {
      const possible = v128.load(member);
      three = v128.or(three, v128.and(two, possible));
      two = v128.or(two, v128.and(one, possible));
      one = v128.or(one, possible);
    }
    v128.store(flagAddress(CHOICE_FLAGS + index), two);
    v128.store(flagAddress(CHOICE_FLAGS + choiceCount + index), v128.andnot(two, three));
    unsettled = v128.or(unsettled, two);
  }
  v128.store(flagAddress(UNSETTLED_FLAG), unsettled);
}

export function propagate(): void {
  nodesToVectors();
  v128.store(flagAddress(CONFLICT_FLAG), i32x4.splat(0));
  for (let count = 1; count < SWEEPS_A_ROUND; count++) sweep();
  // Surveying before the last sweep serves twice. A lane that is settled by then is solved only if that sweep, in which
  // nothing can change, finds no conflict. And a pair that the sweep settles tells of a lane that needs no split yet.
  survey();
  sweep();
  vectorsToNodes();
}
