// scripts/build-kernel.ts writes this module. Each kernel is WebAssembly in base64.
declare module '#kernel' {
  /** It imports its sizes and addresses. */
  export const anyKernel: string;
  /** The same source with those of a 9×9 as constants. */
  export const nineKernel: string;
  /** What routines.ts writes for the classic 9×9, which would take ten milliseconds of each run. */
  export const classicRoutines: string;
}
