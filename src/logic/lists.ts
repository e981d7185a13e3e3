/** Many lists of integers in two flat arrays: list i is `items[start[i]]` up to, not including, `items[start[i + 1]]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export const listCount = (lists: Lists): number => lists.start.length - 1;

export const listAt = ({ start, items }: Lists, index: number): Int32Array =>
  items.subarray(start[index], start[index + 1]);

/** For each item below `itemCount`, the lists that hold it, in order. A counting sort, so it takes linear time. */
export function invert(lists: Lists, itemCount: number): Lists {
  const start = new Int32Array(itemCount + 1);
  const items = new Int32Array(lists.items.length);
  if (items.length === 0) return { start, items };
  for (let i = 0; i < items.length; i++) start[lists.items[i]]++;
  for (let item = 0; item < itemCount; item++) start[item + 1] += start[item];
  // Each entry now marks the end of its list; filling backwards moves it to the start.
  for (let list = listCount(lists) - 1; list >= 0; list--) {
    for (let i = lists.start[list]; i < lists.start[list + 1]; i++) items[--start[lists.items[i]]] = list;
  }
  return { start, items };
}

/** A copy of `array` with room for at least `length` entries. Doubling keeps repeated growth linear. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** Collects lists item by item. */
export class ListsBuilder {
  count = 0;
  private start: Int32Array = new Int32Array(256);
  private items: Int32Array = new Int32Array(1024);
  private itemCount = 0;

  push(item: number): void {
    if (this.itemCount === this.items.length) this.items = grown(this.items, this.itemCount + 1);
    this.items[this.itemCount++] = item;
  }

  /** Closes the list that has been pushed, and returns its index. */
  endList(): number {
    if (this.count + 2 > this.start.length) this.start = grown(this.start, this.count + 2);
    this.start[this.count + 1] = this.itemCount;
    return this.count++;
  }

  build(): Lists {
    return { start: this.start.subarray(0, this.count + 1), items: this.items.subarray(0, this.itemCount) };
  }
}

/** For each value below `valueCount`, where it stands in `items`, in order. */
export function positionsOf(items: Int32Array, valueCount: number): Lists {
  const start = new Int32Array(items.length + 1);
  for (let i = 0; i < start.length; i++) start[i] = i;
  return invert({ start, items }, valueCount);
}
