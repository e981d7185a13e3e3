// Small helpers for plain arrays.

/** 0, 1, … up to but without `length`. */
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
