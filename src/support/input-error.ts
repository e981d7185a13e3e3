/**
 * What a caller may need to tell apart: a file that is `missing` or otherwise `unreadable`, one of the `wrong-kind`
 * for its reader, such as a binary file, `no-input` at all, rules that are `too-large` to encode, and `bad-input` for everything else.
 */
export type InputErrorCode = 'bad-input' | 'missing' | 'unreadable' | 'wrong-kind' | 'no-input' | 'too-large';

/** A fault in what the user gave or asked for. Its message names the place and the cause, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly code: InputErrorCode;
  /** The line of the input, counted from 1, if the fault lies on one. */
  readonly line: number | undefined;

  constructor(message: string, { code = 'bad-input', line }: { code?: InputErrorCode; line?: number } = {}) {
    super(message);
    this.code = code;
    this.line = line;
  }
}

/** What a front end says of a thrown error. It never holds a stack trace. */
export function faultText(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `an unexpected fault stopped hornsplit: ${error instanceof Error ? error.message : String(error)}`;
}
