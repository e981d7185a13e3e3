import { Command, CommanderError } from 'commander';
import { EXIT } from './exit.js';
import { NoInput } from './input.js';
import { sayError } from './messages.js';

const COMMANDS: Record<string, string> = {
  solve: 'solve puzzles, and say whether each solution is unique',
  count: 'count the solutions of puzzles',
  watch: 'show unit propagation live, on a puzzle or a formula',
  explain: 'put the steps of a solution into words',
  tutor: 'take interactive lessons on unit propagation',
  generate: 'make new puzzles, or a worksheet',
  rate: 'say how difficult puzzles are',
  encode: 'print the clauses of a puzzle',
  sat: 'decide whether a formula is satisfiable',
  analyze: 'say whether a formula is Horn, renamable Horn or neither',
  graph: 'draw the graph of a formula or of a run',
};

const program = new Command('hornsplit').exitOverride();
const wanted = process.argv[process.argv[2] === 'help' ? 3 : 2];
for (const [name, summary] of Object.entries(COMMANDS)) {
  const command = program.command(name).description(summary);
  if (name !== wanted) continue;
  const { define }: { define: (command: Command) => void } = await import(`./commands/${name}.ts`);
  define(command);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof NoInput)
    program.commands.find((command) => command.name() === wanted)?.outputHelp({ error: true });
  if (!(error instanceof CommanderError)) sayError(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
}
