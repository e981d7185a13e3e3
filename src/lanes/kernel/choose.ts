// Which choice to split.
import { CHOICE_FLAGS } from './constants';
import { blame, choiceCount, neighbourhoods, variableCount, width } from './map';
import { bitsAt } from './node';

export const NO_CHOICE = -1;
/** Every choice has this much, so that before any conflict the narrowest wins. */
const LEAST_BLAME = 5;

/** The open choice with the fewest members. Few nodes lack a pair, so this slower search is rare. */
function narrowestChoice(node: i32): i32 {
  let best = NO_CHOICE;
  let fewest = width + 1;
  for (let choice = 0; choice < choiceCount && fewest > 2; choice++) {
    const members = popcnt(bitsAt(node, choice * width));
    if (members < 2 || members >= fewest) continue;
    best = choice;
    fewest = members;
  }
  return best;
}

/**
 * A choice with two members, in the neighbourhood that has the most choices open, since a split there settles most.
 * On the hardest 9×9 puzzles that takes a third fewer splits than the first pair found.
 */
export function chooseSplit(node: i32): i32 {
  const openFlags = variableCount + CHOICE_FLAGS;
  const pairFlags = openFlags + choiceCount;
  // The count of open choices above the index of a pair, so that the best is the greatest and no branch is needed.
  let best = 0;
  for (let first = 0; first < choiceCount; first += width) {
    const pairs = bitsAt(node, pairFlags + first);
    const ranked = (popcnt(bitsAt(node, openFlags + first)) << 16) | (first + ctz(pairs));
    best = max(best, select(ranked, 0, pairs !== 0));
  }
  return best === 0 ? narrowestChoice(node) : <i32>load<u8>(neighbourhoods + (best & 0xffff));
}

export function addBlame(choice: i32, amount: i32): void {
  store<i32>(blame + 4 * choice, load<i32>(blame + 4 * choice) + amount);
}

/** Halves all blame, so that recent conflicts count most. */
export function fadeBlame(): void {
  for (let choice = 0; choice < choiceCount; choice++) addBlame(choice, -(load<i32>(blame + 4 * choice) >> 1));
}

/** With graphs, few choices are pairs. This takes the open one with the most blame for the cube of its members. */
export function chooseByBlame(node: i32): i32 {
  let best = NO_CHOICE;
  let most: f32 = 0;
  for (let choice = 0; choice < choiceCount; choice++) {
    const members = popcnt(bitsAt(node, choice * width));
    const merit = select<f32>(
      <f32>(load<i32>(blame + 4 * choice) + LEAST_BLAME) / <f32>(members * members * members),
      0,
      members > 1,
    );
    best = select(choice, best, merit > most);
    most = max(most, merit);
  }
  return best;
}
