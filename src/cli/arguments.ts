// Inputs that stand where commander expects something else: a flag, or the command.
import type { Command } from 'commander';
import { InputError } from '../support/input-error.js';
import { isInline, isTypedFormula } from './input/inline.js';
import { isInput } from './input/sources.js';

/** No real argument can hold this character. */
const SHIELD = '\0';
const FLAG = /^--[a-z]{2}[a-z-]*(?:=|$)|^-o[^\s&|,]/;
const LONGEST_ECHO = 100;

const unshielded = (value: unknown): unknown => (typeof value === 'string' ? value.replace(SHIELD, '') : value);

/** Lets `-> a`, or a grid whose first cell is a `-`, reach the command as an input and in its place. */
export function shieldInputs(args: readonly string[], command: Command): string[] {
  command.hook('preAction', () => {
    command.processedArgs = command.processedArgs.map((value) =>
      Array.isArray(value) ? value.map(unshielded) : unshielded(value),
    );
  });
  const takesValue = (flag: string): boolean =>
    command.options.some(({ required, short, long }) => required && (flag === short || flag === long));
  return args.map((arg, index) =>
    index > 0 && arg.startsWith('-') && !FLAG.test(arg) && !takesValue(args[index - 1]) && isInline(arg)
      ? SHIELD + arg
      : arg,
  );
}

/** For a first argument that names no command. */
export function refuseBareInput(first: string): void {
  if (FLAG.test(first) || !(isInput(first) || /^[^-].*[./]/.test(first))) return;
  const command = isTypedFormula(first) || /\.cnf\b|\bformulas[/\\]/.test(first) ? 'sat' : 'solve';
  const echo = /^[\w./-]+$/.test(first) ? first : `'${first}'`;
  const input = first.length > LONGEST_ECHO || /['\n]/.test(first) ? 'INPUT' : echo;
  throw new InputError(`a command must come before the input; try: hornsplit ${command} ${input}`);
}
