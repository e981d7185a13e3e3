/** Smaller buffers are not worth it, and detaching any buffer makes V8 guard every typed array from then on. */
const LEAST_BYTES = 1 << 15;

let drain: MessagePort | undefined;

/**
 * Frees buffers now, by transferring them into a closed port. Left to the collector, each thread would hold some
 * 60 MB of spent buffers, and every new one would cost fresh pages from the system.
 */
export function free(buffers: readonly ArrayBuffer[]): void {
  const large = buffers.filter(({ byteLength }) => byteLength >= LEAST_BYTES);
  if (large.length === 0) return;
  if (!drain) {
    drain = new MessageChannel().port1;
    drain.close();
  }
  drain.postMessage(undefined, large);
}
