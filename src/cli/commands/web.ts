import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { utf8Chunks, wholeBytes } from '../../formats/bytes/bytes.js';
import type { ReadOptions } from '../../formats/reading.js';
import { InputError } from '../../support/input-error.js';
import { linkText } from '../../web/link.js';
import { withOwnLink } from '../../web/own-link.js';
import { packed } from '../../web/packing.js';
import { INPUT_VIEWS } from '../../web/place.js';
import { contentsOf } from '../../web/work/read.js';
import { named, oneSourceOf } from '../input/sources.js';
import { warn } from '../messages.js';
import { addExamples, addReadOptions, EITHER_ARGUMENT, outputOption } from '../options.js';
import { withOutput } from '../output.js';

/** The page holds its input whole, and must still open at once. */
const MOST_INPUT_MEBIBYTES = 16;

interface Flags extends ReadOptions {
  readonly view: (typeof INPUT_VIEWS)[number];
  readonly output?: string;
}

/** The link that the page opens on. It is empty if nothing is named or piped in. */
async function ownLinkFor(input: string | undefined, { as, box, symbols, view }: Flags): Promise<string> {
  if (input === undefined && process.stdin.isTTY) return '';
  const source = oneSourceOf(input);
  // It is unpacked here, since a browser cannot read several gzip files that were joined.
  const bytes = await wholeBytes(utf8Chunks(source.chunks, as), MOST_INPUT_MEBIBYTES).catch((error: unknown) =>
    Promise.reject(named(source, error)),
  );
  if (input === undefined && bytes.length === 0) return '';
  const options = { as, box, symbols };
  const { warnings } = await contentsOf({ name: source.name, content: new Blob([new Uint8Array(bytes)]), options });
  for (const warning of warnings) warn(warning);
  // The page is passed on to others, who have no use for the folders of this machine.
  const name = ['argument', 'stdin'].includes(source.name) ? 'input' : basename(source.name);
  return linkText({ place: { view, index: 0 }, input: { name, options, data: packed(bytes) } });
}

async function web(input: string | undefined, flags: Flags): Promise<void> {
  if (flags.output === undefined && process.stdout.isTTY) throw new InputError('name the file to write: -o page.html');
  const link = await ownLinkFor(input, flags);
  const page = readFileSync(new URL('page.html', import.meta.url), 'utf8');
  await withOutput(flags.output, [input ?? '-'], (output) => output.write(withOwnLink(page, link)));
}

export function define(command: Command): void {
  command
    .argument('[input]', EITHER_ARGUMENT)
    .addOption(
      new Option('--view <name>', 'what the page first shows of its input').choices(INPUT_VIEWS).default('solve'),
    )
    .addOption(outputOption())
    .action(web);
  addExamples(addReadOptions(command, { takesFormulas: true }), [
    ['web -o page.html', 'a page that takes any puzzle or formula, and needs no server'],
    ['web --view watch puzzles/lecture.txt -o lecture.html', 'one that opens on the live view of a grid'],
  ]);
}
