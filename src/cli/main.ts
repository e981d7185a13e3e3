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
import { BUNDLED_PUZZLES } from './input/sources.js';
import { say, sayError } from './messages.js';
import { addExamples } from './options.js';
import { withOutput } from './output.js';

type Definition = { define(command: Command): void };

/** Only the command that was named is loaded, which keeps start-up short. */
const COMMANDS: readonly (readonly [name: string, load: () => Promise<Definition>, summary: string])[] = [
  ['solve', () => import('./commands/solve.js'), 'solve puzzles, and say whether each solution is unique'],
  ['count', () => import('./commands/count.js'), 'count the solutions of puzzles'],
  ['hint', () => import('./commands/hint.js'), 'show the next step, as a player would find it'],
  ['candidates', () => import('./commands/candidates.js'), 'say what each cell can be in some solution'],
  ['watch', () => import('./commands/watch.js'), 'show unit propagation live, on a puzzle or a formula'],
  ['explain', () => import('./commands/explain.js'), 'put the steps of a solution into words'],
  ['tutor', () => import('./commands/tutor.js'), 'take interactive lessons on unit propagation'],
  ['generate', () => import('./commands/generate.js'), 'make new puzzles, or a worksheet'],
  ['rate', () => import('./commands/rate.js'), 'say how difficult puzzles are'],
  ['encode', () => import('./commands/encode.js'), 'print the clauses of a puzzle'],
  ['sat', () => import('./commands/sat.js'), 'decide whether a formula is satisfiable'],
  ['analyze', () => import('./commands/analyze.js'), 'say whether a formula is Horn, renamable Horn or neither'],
  ['graph', () => import('./commands/graph.js'), 'draw the graph of a formula or of a run'],
];

const FIRST_STEPS = [
  ['solve puzzles/lecture.txt', 'solve a puzzle'],
  ['watch puzzles/lecture.txt', 'watch unit propagation solve it'],
  ['tutor', 'learn to do the same by hand'],
  ['solve --help', 'the flags of a command, with examples'],
] as const;

let help = '';
const program = new Command('hornsplit')
  .description('Solves Sudoku and other constraint puzzles by Horn splitting, and shows how.')
  .version(manifest.version)
  // Otherwise a command's `--symbols -V12` would be taken for the program's own -V.
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ writeOut: (text) => (help += text), writeErr: (text) => say(text.trimEnd()) });
addExamples(program, FIRST_STEPS, 'Try first').addHelpText(
  'after',
  `\nThe bundled puzzles/ work from any folder. They are in ${BUNDLED_PUZZLES}`,
);

async function main(given: readonly string[]): Promise<void> {
  // Some tools put a `--` between a program and its arguments.
  const args = given[0] === '--' ? given.slice(1) : given;
  const named = args[0] === 'help' ? args[1] : args[0];
  let chosen = program;
  for (const [name, load, summary] of COMMANDS) {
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
