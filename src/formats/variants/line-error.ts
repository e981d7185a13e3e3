import { InputError } from '../../logic/input-error.js';

/** A fault on one line of a puzzle that takes several. Lines count from 1. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}
