import type { Part } from '../reading.js';

/** Lines that belong together, and that the line reader hands over until one is refused. */
export interface Passage {
  /** Whether the line is part of the passage. */
  take(text: string): boolean;
  parts(): Part[];
}
