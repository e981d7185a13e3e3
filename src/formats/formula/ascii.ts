export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const MINUS = 0x2d;
export const ZERO = 0x30;
export const LETTER_V = 0x76;
