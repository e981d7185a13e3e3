// The command line. Each command is one file in commands/, which defines its flags and calls the folders above. What
// only a process has is here too: arguments and files (input/), safe output (output.ts), messages, signals and exit
// codes. bin/hornsplit.js starts the bundle that the build makes of this file.
//
// Read next: commands/encode.ts, the shortest command, then batch-command.ts.
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { InputError } from '../support/input-error.js';
import { refuseBareInput, shieldInputs } from './arguments.js';
import { EXIT } from './exit.js';
import { say, sayError } from './messages.js';
import { withOutput } from './output.js';

type Definition = { define(command: Command): void };

type Listing = readonly [name: string, load: () => Promise<Definition>, summary: string];

/** By who needs them. Only the command that was named is loaded, which keeps start-up short. */
const GROUPS: Readonly<Record<string, readonly Listing[]>> = {
  'For players': [
    ['solve', () => import('./commands/solve.js'), 'solve puzzles, and say whether each solution is unique'],
    ['hint', () => import('./commands/hint.js'), 'show the next step, as a player would find it'],
  ],
  'For setters': [
    ['generate', () => import('./commands/generate.js'), 'make new puzzles, a worksheet, or formula exercises'],
    ['rate', () => import('./commands/rate.js'), 'say how difficult puzzles are'],
    ['count', () => import('./commands/count.js'), 'count the solutions of puzzles, or the models of formulas'],
    ['candidates', () => import('./commands/candidates.js'), 'say what each cell can be in some solution'],
  ],
  'For students and teachers': [
    ['tutor', () => import('./commands/tutor.js'), 'take interactive lessons on unit propagation'],
    ['watch', () => import('./commands/watch.js'), 'show unit propagation live, on a puzzle or a formula'],
    ['web', () => import('./commands/web.js'), 'write one HTML file with the live view, hints and the tutor'],
    ['explain', () => import('./commands/explain.js'), 'put the steps of a solution into words'],
    ['graph', () => import('./commands/graph.js'), 'draw the graph of a formula or of a run'],
    ['sat', () => import('./commands/sat.js'), 'decide whether a formula is satisfiable'],
    ['ask', () => import('./commands/ask.js'), 'say whether a query follows from a formula, and why'],
    ['analyze', () => import('./commands/analyze.js'), 'say whether a formula is Horn, renamable Horn or neither'],
    ['encode', () => import('./commands/encode.js'), 'print the clauses of a puzzle or a formula'],
  ],
};

/** It must fit a terminal of 80×24, with a line to spare for the prompt. */
const overview = (): string =>
  [
    'Usage: hornsplit <command> [input]     <command> --help has flags and examples',
    'Solves Sudoku and other constraint puzzles by Horn splitting, and shows how.',
    '',
    ...Object.entries(GROUPS).flatMap(([group, commands]) => [
      group,
      ...commands.map(([name, , summary]) => `  ${name.padEnd(12)}${summary}`),
    ]),
    '',
    'Try: hornsplit watch puzzles/lecture.txt     (puzzles/ works from any folder)\n',
  ].join('\n');

let help = '';
const program = new Command('hornsplit')
  .version(manifest.version)
  // Otherwise a command's `--symbols -V12` would be taken for the program's own -V.
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ writeOut: (text) => (help += text), writeErr: (text) => say(text.trimEnd()) });
program.helpInformation = overview;

async function main(given: readonly string[]): Promise<void> {
  // Some tools put a `--` between a program and its arguments.
  const args = given[0] === '--' ? given.slice(1) : given;
  const named = args[0] === 'help' ? args[1] : args[0];
  let chosen = program;
  for (const [name, load, summary] of Object.values(GROUPS).flat()) {
    const command = program.command(name).description(summary);
    if (name !== named) continue;
    (await load()).define(command);
    chosen = command
      .addOption(new Option('-V, --version').hideHelp())
      .on('option:version', () => program.parse(['-V'], { from: 'user' }));
  }
  if (chosen === program && args.length > 0) refuseBareInput(args[0]);
  try {
    await program.parseAsync(args.length > 0 ? shieldInputs(args, chosen) : ['--help'], { from: 'user' });
  } catch (error) {
    if (error instanceof InputError && error.code === 'no-input') chosen.outputHelp({ error: true });
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) process.exitCode = EXIT.badInput;
    else await withOutput(undefined, [], (output) => output.write(help));
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  sayError(error);
  process.exitCode = EXIT.badInput;
});
