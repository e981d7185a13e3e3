// Small helpers for arrays and maps.

/** 0, 1, … up to but without `length`. */
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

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
