import { type Command, InvalidArgumentError, Option } from 'commander';
import { inOrder } from '../../batch/in-order.js';
import { GENERATE_FORMATS, type GenerateJob, type GenerateResult, jobType } from '../../batch/jobs/generate.js';
import { CLASSIC_TECHNIQUES, type Technique } from '../../deduce/deduction.js';
import { LEVELS, type Level } from '../../deduce/levels.js';
import { type GridSize, SIZES } from '../../generate/generate.js';
import { SYMMETRIES, type Symmetry } from '../../generate/symmetry.js';
import { keyStart, WORKSHEET_END, worksheetStart } from '../../generate/worksheet.js';
import { InputError } from '../../support/input-error.js';
import { drawSeed } from '../../support/random.js';
import { say, warn } from '../messages.js';
import { addExamples, formatOption, jobsOption, outputOption, wholeNumber } from '../options.js';
import { type Output, withOutput } from '../output.js';
import { Progress } from '../progress.js';
import { type ExerciseFlags, generateExercises, TOPIC_NAMES } from './generate-exercises.js';

/** Small minimal puzzles are dug in step, so a job of them should fill the lanes. Others go singly. */
const SMALL_PUZZLES_A_JOB = 256;
const LARGEST_SMALL_SIZE = 9;
const EXERCISE_FORMATS = ['latex', 'markdown'];

interface Flags {
  readonly as?: string;
  readonly count: number;
  readonly seed?: number;
  readonly size: GridSize;
  readonly difficulty?: readonly Level[];
  readonly technique?: Technique;
  readonly givens?: number;
  readonly symmetry: Symmetry;
  readonly format?: GenerateJob['format'];
  readonly explain?: boolean;
  readonly jobs?: number;
  readonly output?: string;
}

type Request = Flags & Required<Pick<Flags, 'seed' | 'format'>>;

function parseSize(text: string): GridSize {
  const size = SIZES.find((known) => text === `${known}` || text === `${known}x${known}`);
  if (size) return size;
  throw new InvalidArgumentError(`Give one of ${SIZES.join(', ')}.`);
}

function parseLevels(text: string): Level[] {
  const levels = text.split(',').map((name) => LEVELS.find((level) => level === name.trim().toLowerCase()));
  if (levels.every((level) => level !== undefined)) return [...new Set(levels)];
  throw new InvalidArgumentError(`Give one or more of ${LEVELS.join(', ')}, with commas between them.`);
}

function* jobsOf({
  count,
  seed,
  size,
  difficulty: levels,
  technique,
  givens,
  symmetry,
  format,
  explain = false,
}: Request): Generator<GenerateJob> {
  const most = levels || technique || givens || size > LARGEST_SMALL_SIZE ? 1 : SMALL_PUZZLES_A_JOB;
  for (const [place, difficulty] of (levels ?? [undefined]).entries()) {
    const recipe = { seed, size, difficulty, technique, givens, symmetry };
    for (let first = 0; first < count; first += most) {
      const firstNumber = place * count + first + 1;
      yield { recipe, first, count: Math.min(most, count - first), firstNumber, format, explain };
    }
  }
}

function commandFor({ count, seed, size, difficulty, technique, givens, symmetry, explain }: Request): string {
  const flags = Object.entries({ seed, count, size, difficulty, technique, givens, symmetry, format: 'html' });
  const words = flags.flatMap(([name, value]) => (value === undefined ? [] : `--${name} ${value}`));
  return `hornsplit generate ${words.join(' ')}${explain ? ' --explain' : ''}`;
}

async function writePuzzles(request: Request, output: Output): Promise<void> {
  const isSheet = request.format === 'html';
  let made = 0;
  const progress = new Progress(() => `${made} of ${request.count * (request.difficulty?.length ?? 1)} puzzles made`);
  // A worksheet is held back until it is whole, since half of one is of no use.
  const sheet: GenerateResult[] = [];
  async function emit(result: GenerateResult): Promise<void> {
    if (result.refusal) throw new InputError(result.refusal);
    made += result.count;
    if (isSheet) sheet.push(result);
    else await output.write(result.text);
  }
  await inOrder(jobType, jobsOf(request), emit, { jobs: request.jobs, progress, warn });
  if (!isSheet) return;
  const puzzles = sheet.map(({ text }) => text);
  const keys = sheet.map(({ key }) => key);
  for (const part of [
    worksheetStart(request.size),
    ...puzzles,
    keyStart(commandFor(request)),
    ...keys,
    WORKSHEET_END,
  ]) {
    await output.write(part);
  }
}

async function generate({ topic, key, ...flags }: Flags & Partial<ExerciseFlags>): Promise<void> {
  if (flags.as !== undefined && flags.as !== 'sudoku')
    throw new InputError(`generate makes only Sudoku, and no ${flags.as}`);
  if (topic !== undefined) {
    const seed = flags.seed ?? drawSeed();
    await generateExercises({ ...flags, topic, key, seed });
    if (flags.seed === undefined) say(`seed ${seed}; --seed ${seed} makes these exercises again`);
    return;
  }
  if (key !== undefined || EXERCISE_FORMATS.includes(flags.format ?? '')) {
    throw new InputError(
      `${key === undefined ? `--format ${flags.format}` : '--key'} is for formula exercises, so it needs --topic`,
    );
  }
  if (flags.explain && flags.format !== 'html') {
    throw new InputError("--explain puts worked steps in a worksheet's key, so it needs --format html");
  }
  const seed = flags.seed ?? drawSeed();
  await withOutput(flags.output, [], (output) => {
    if (flags.seed === undefined) say(`seed ${seed}; --seed ${seed} makes these puzzles again`);
    return writePuzzles({ ...flags, seed, format: flags.format ?? (output.isTerminal ? 'grid' : 'line') }, output);
  });
}

export function define(command: Command): void {
  command
    .option('--count <n>', 'how many puzzles, of each difficulty or topic', wholeNumber(1), 1)
    .option('--seed <n>', 'the same seed gives the same puzzles (default: drawn, and reported)', wholeNumber(0))
    .option('--size <n>', `the side of the grid: ${SIZES.join(', ')}`, parseSize, 9)
    .option('--difficulty <levels>', `one or more of ${LEVELS.join(', ')} (default: any)`, parseLevels)
    .addOption(
      new Option('--technique <name>', 'the hardest step, as hint names it')
        .choices(CLASSIC_TECHNIQUES)
        .conflicts('difficulty'),
    )
    .option('--givens <n>', 'keep at least this many digits', wholeNumber(1))
    .addOption(new Option('--symmetry <name>', 'of the pattern of givens').choices(SYMMETRIES).default('none'))
    .addOption(
      formatOption(
        [...GENERATE_FORMATS, ...EXERCISE_FORMATS],
        'html is a worksheet (default: grid on a terminal, otherwise line)',
      ),
    )
    .option('--explain', "put worked steps in a worksheet's answer key")
    .addOption(
      new Option(
        '--topic <names>',
        `make formula exercises instead: all, or some of ${TOPIC_NAMES.join(', ')}`,
      ).conflicts(['size', 'difficulty', 'technique', 'givens', 'symmetry', 'explain']),
    )
    .addOption(new Option('--as <genre>').hideHelp())
    .option('--key <file>', "write the exercises' key to a file of its own")
    .addOption(jobsOption())
    .addOption(outputOption())
    .action(generate);
  addExamples(command, [
    ['generate --difficulty medium --symmetry rotate180', 'one puzzle'],
    ['generate --technique x-wing --givens 30', 'one to practise a technique on'],
    ['generate --count 1000 --seed 7 -o many.txt', 'minimal puzzles of any difficulty'],
    ['generate --difficulty easy,medium,hard --count 2 --format html -o sheet.html', 'a graded worksheet with its key'],
    ['generate --topic marking,renaming --seed 17 -o sheet.tex --key key.tex', 'exercises for one student'],
  ]);
}
