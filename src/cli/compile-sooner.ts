/** V8's own limit is 920 bytes of inlined code for each function. */
const SMALLER_INLINING = '--max-inlined-bytecode-size-cumulative=200';

let isSet = false;

/**
 * Encoding rules and finding techniques run through many small functions, and wait in slow code while V8 inlines them
 * into each other. With less inlining, a variant takes about 9% less time after Node's start, and 200 paths about 20%
 * less. Asking costs 3 ms, so a plain solve does not. The library leaves V8 as its host has set it.
 */
export async function compileSooner(): Promise<void> {
  if (isSet) return;
  isSet = true;
  (await import('node:v8')).setFlagsFromString(SMALLER_INLINING);
}
