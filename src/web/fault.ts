import { InputError } from '../support/input-error.js';

/** What the page says of a thrown error. */
export function faultText(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `an unexpected fault stopped hornsplit: ${error instanceof Error ? error.message : String(error)}`;
}
