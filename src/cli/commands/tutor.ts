import type { ReadStream } from 'node:tty';
import type { Command } from 'commander';
import { peek } from '../../formats/bytes/bytes.js';
import type { ReadOptions } from '../../formats/reading.js';
import { InputError } from '../../support/input-error.js';
import { drawSeed } from '../../support/random.js';
import { openKeyboard, wantsScreenReader } from '../../terminal/keyboard.js';
import { findLesson, lessonList, routeSentence } from '../../tutor/lessons/find.js';
import { LESSONS } from '../../tutor/lessons/lessons.js';
import { type Exercise, scriptOf } from '../../tutor/script.js';
import { Session } from '../../tutor/session.js';
import type { View } from '../../view/frame.js';
import { formulaOf, sniff } from '../input/read-formula.js';
import { firstPuzzleOf } from '../input/read-puzzle.js';
import { say } from '../messages.js';
import { addExamples, addReadOptions, wholeNumber } from '../options.js';
import { withOutput } from '../output.js';

interface Flags extends ReadOptions {
  readonly practice?: boolean;
  readonly seed?: number;
  readonly ascii?: boolean;
}

const keyboardIfAny = (input?: string): ReturnType<typeof openKeyboard> =>
  wantsScreenReader() ? undefined : openKeyboard(input !== '-');

const print = (lines: Iterable<string>): Promise<void> =>
  withOutput(undefined, [], (output) => output.writeLines(lines));

async function printHandout(title: string, exercises: Iterable<Exercise>, { ascii = false }: Flags): Promise<void> {
  const { handoutLines } = await import('../../tutor/handout.js');
  await print(handoutLines(title, exercises, ascii));
}

async function show(view: View, keyboard: ReadStream, { ascii }: Flags): Promise<void> {
  const { showFullScreen } = await import('../../terminal/full-screen.js');
  await showFullScreen(view, keyboard, ascii);
}

async function teach(name: string | undefined, flags: Flags): Promise<void> {
  if (flags.seed !== undefined) throw new InputError('--seed goes with --practice; the lessons are always the same');
  const index = name === undefined ? undefined : findLesson(name);
  const keyboard = keyboardIfAny();
  if (keyboard) return show(new (await import('../../tutor/menu.js')).Menu(index), keyboard, flags);
  if (index === undefined)
    return print([...lessonList(), '', routeSentence(), 'Name one to read it, or run this on a terminal to take it.']);
  return printHandout(`Lesson ${index + 1}: ${LESSONS[index].title}`, LESSONS[index].exercises, flags);
}

/** Exercises on the learner's own input, if one is named or piped in. */
async function ownExercises(input: string | undefined, flags: Flags): Promise<Exercise[] | undefined> {
  if (input === undefined && (process.stdin.isTTY || flags.seed !== undefined)) return undefined;
  if (flags.seed !== undefined) throw new InputError('--seed draws exercises, so it cannot go with an input');
  const { source, isFormula } = await sniff(input, flags.as);
  const { head, chunks } = await peek(source.chunks, (head) => head.length > 0);
  if (input === undefined && head.length === 0) return undefined;
  const { practiceOnFormula, practiceOnPuzzle } = await import('../../tutor/practice.js');
  if (isFormula) return practiceOnFormula(await formulaOf({ ...source, chunks }));
  return practiceOnPuzzle((await firstPuzzleOf({ ...source, chunks }, flags)).puzzle);
}

async function practise(input: string | undefined, flags: Flags): Promise<void> {
  const own = await ownExercises(input, flags);
  const { endlessPractice, practiceRound, SEEDS_TO_DRAW_FROM } = await import('../../tutor/practice.js');
  const { seed = drawSeed(SEEDS_TO_DRAW_FROM) } = flags;
  const title = own ? 'Practice' : `Practice with --seed ${seed}`;
  const keyboard = keyboardIfAny(input);
  if (!keyboard) return printHandout(title, own ?? practiceRound(seed, 0), flags);
  const { PageView } = await import('../../tutor/page-view.js');
  const session = new Session(scriptOf(own ?? endlessPractice(seed)));
  await show(new PageView(title, session, 'quit'), keyboard, flags);
  say(`${title}: ${session.score}.`);
}

export function define(command: Command): void {
  command
    .argument('[lesson]', "a lesson's name or number; with --practice, your own puzzle or formula")
    .option('--practice', 'exercises without end, or on your own puzzle or formula')
    .option('--seed <n>', 'the same seed gives the same exercises (default: drawn, and shown)', wholeNumber(0))
    .option('--ascii', 'use only ASCII characters')
    .action((argument: string | undefined, flags: Flags) => (flags.practice ? practise : teach)(argument, flags));
  addReadOptions(command, { takesFormulas: true }).addHelpText('after', `\nLessons:\n${lessonList().join('\n')}`);
  addExamples(command, [
    ['tutor', 'choose from the lessons'],
    ['tutor --practice --seed 7', 'the same exercises for a whole class'],
    ['tutor --practice puzzles/splits.txt', 'solve a puzzle by hand, with each step checked'],
    ['tutor marking > marking.txt', 'a lesson as text, with its answers'],
  ]);
}
