/** The compiled kernel/search.ts, which the build writes. */
declare module '#kernel' {
  export const kernelBytes: Uint8Array<ArrayBuffer>;
}
