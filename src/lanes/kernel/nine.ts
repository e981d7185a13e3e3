// Packing and unpacking for choices of nine members, eight choices at a time. Those take exactly nine bytes, and the
// k-th begins at bit k of byte k, so two bytes hold each, and a multiplication shifts all eight by their own amounts.
import { choiceCount } from './map';

const AT_A_TIME = 8;
const GROUP_BYTES = 9;

/** Writes on past the last choice, among the flags, which are not read before they are set. */
export function packNine(node: i32, givens: i32): void {
  // By the value of a given, the low byte and the high byte of its members.
  const lowBytes = i8x16(-1, 1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0);
  const highBytes = i8x16(1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0);
  const none = i32x4.splat(0);
  for (let choice = 0; choice < choiceCount; choice += AT_A_TIME, node += GROUP_BYTES) {
    const values = v128.load64_zero(givens + choice);
    const members = i8x16.shuffle(
      i8x16.swizzle(lowBytes, values),
      i8x16.swizzle(highBytes, values),
      0,
      16,
      1,
      17,
      2,
      18,
      3,
      19,
      4,
      20,
      5,
      21,
      6,
      22,
      7,
      23,
    );
    const shifted = i16x8.mul(members, i16x8(1, 2, 4, 8, 16, 32, 64, 128));
    const lows = i8x16.shuffle(shifted, none, 0, 2, 4, 6, 8, 10, 12, 14, 16, 16, 16, 16, 16, 16, 16, 16);
    const highs = i8x16.shuffle(shifted, none, 16, 1, 3, 5, 7, 9, 11, 13, 15, 16, 16, 16, 16, 16, 16, 16);
    v128.store(node, v128.or(lows, highs));
  }
}

/** The value of a lone member is the count of the bits up to its own. */
export function unpackNine(target: i32, node: i32): void {
  let choice = 0;
  for (; choice + AT_A_TIME <= choiceCount; choice += AT_A_TIME, node += GROUP_BYTES) {
    const bytes = v128.load(node);
    const pairs = i8x16.shuffle(bytes, bytes, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8);
    const members = i16x8.shr_u(i16x8.mul(pairs, i16x8(128, 64, 32, 16, 8, 4, 2, 1)), 7);
    const upToMember = v128.xor(members, i16x8.sub(members, i16x8.splat(1)));
    const values = i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(upToMember));
    v128.store64_lane(target + choice, i8x16.narrow_i16x8_u(values, values), 0);
  }
  // 81 choices leave one.
  store<u8>(target + choice, ctz(load<i32>(node)) + 1);
}
