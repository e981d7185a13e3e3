// Small helpers for arrays and maps.

/** 0, 1, … up to but without `length`. */
export function range(length: number): number[] {
  // A loop, since `Array.from` takes several times as long.
  const numbers: number[] = [];
  for (let number = 0; number < length; number++) numbers.push(number);
  return numbers;
}

const MOST_REMEMBERED = 256;

/** `compute` with its latest results kept. A file repeats the same few names, and this cannot grow with it. */
export function remembering<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size === MOST_REMEMBERED) known.clear();
    const value = compute(text);
    known.set(text, value);
    return value;
  };
}

/** Every two items of a list, the earlier first. */
export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));

/** Each item with the one `gap` places after it. */
export const successive = <Item>(items: readonly Item[], gap = 1): [Item, Item][] =>
  items.slice(gap).map((second, index) => [items[index], second]);

/** The items that share each key, in the order in which the keys first come. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

/** Things that are slow to make, kept for whoever next needs one for the same key. Each has one user at a time. */
export class Pool<Key extends object, Item> {
  private readonly idle = new WeakMap<Key, Item>();

  take(key: Key): Item | undefined {
    const item = this.idle.get(key);
    this.idle.delete(key);
    return item;
  }

  put(key: Key, item: Item): void {
    this.idle.set(key, item);
  }
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let length = 0;
  for (const part of parts) {
    joined.set(part, length);
    length += part.length;
  }
  return joined;
}

/** Every way to choose `count` of `items`. */
export function choices<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, index) => choices(items.slice(index + 1), count - 1).map((rest) => [item, ...rest]));
}

/** What `known` holds for `key`. It is made and stored the first time. */
export function remembered<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  const found = known.get(key);
  if (found !== undefined) return found;
  const made = make();
  known.set(key, made);
  return made;
}

export function itemsAt<Item>(items: readonly Item[], places: readonly number[]): Item[] {
  const picked: Item[] = [];
  for (const place of places) picked.push(items[place]);
  return picked;
}
