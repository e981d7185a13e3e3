/** The finaliser of MurmurHash3: each bit of the input flips about half the bits of the output. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

const GOLDEN_RATIO = 0x9e3779b9;

/** Seeded random choices. They use whole-number arithmetic alone, so every machine makes the same ones. */
export class Random {
  /** Two words of state, so that even among millions of puzzles no two are likely to share a stream. */
  private counter = 0;
  private readonly key: number = GOLDEN_RATIO;

  /** Each list of whole numbers up to 2^53 names a stream of its own. */
  constructor(...seeds: number[]) {
    for (const word of seeds.flatMap((seed) => [seed >>> 0, Math.floor(seed / 2 ** 32)])) {
      const mixed = this.counter ^ scramble(this.key + word);
      this.counter = this.key;
      this.key = mixed;
    }
  }

  /** A whole number from 0 up to, not including, `bound`. */
  below(bound: number): number {
    this.counter = (this.counter + GOLDEN_RATIO) | 0;
    return (scramble(scramble(this.counter) ^ this.key) >>> 0) % bound;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const order = [...items];
    for (let last = order.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = order[other];
      order[other] = order[last];
      order[last] = item;
    }
    return order;
  }
}

/** A seed for a caller who gives none. It is short enough to type again. */
export const drawSeed = (bound = 1e9): number => Math.floor(Math.random() * bound);
