// What `generate --topic` does.
import { resolve } from 'node:path';
import { makeSheet, type SheetFormat, sheetText } from '../../generate/exercises/sheet.js';
import { TOPICS, type TopicName } from '../../generate/exercises/topics.js';
import { InputError } from '../../support/input-error.js';
import { withOutput } from '../output.js';
import { Progress } from '../progress.js';

export const TOPIC_NAMES = Object.keys(TOPICS) as TopicName[];

const ENDINGS: readonly (readonly [RegExp, SheetFormat])[] = [
  [/\.html?$/i, 'html'],
  [/\.tex$/i, 'latex'],
  [/\.(?:md|markdown)$/i, 'markdown'],
];

export interface ExerciseFlags {
  readonly topic: string;
  readonly seed: number;
  readonly count: number;
  readonly format?: string;
  readonly key?: string;
  readonly output?: string;
}

function topicsIn(text: string): TopicName[] {
  const topics = text.split(',').flatMap((written) => {
    const name = written.trim().toLowerCase();
    if (name === 'all') return TOPIC_NAMES;
    const topic = TOPIC_NAMES.find((known) => known === name);
    if (topic) return topic;
    const isOfGrids = ['sudoku', 'lecture', 'techniques'].includes(name);
    const advice = isOfGrids
      ? 'for a sheet of grids, use --format html without --topic'
      : `give all, or some of ${TOPIC_NAMES.join(', ')}`;
    throw new InputError(`there are no formula exercises on "${name}"; ${advice}`);
  });
  return [...new Set(topics)];
}

const formatOfFile = (path = ''): SheetFormat | undefined => ENDINGS.find(([ending]) => ending.test(path))?.[1];

export async function generateExercises({
  topic,
  seed,
  count,
  format: asked,
  key: keyPath,
  output: path,
}: ExerciseFlags): Promise<void> {
  const named = ENDINGS.find(([, name]) => name === asked)?.[1];
  if (asked && !named) throw new InputError(`exercises are written as html, latex or markdown, and not as ${asked}`);
  if (keyPath !== undefined && resolve(keyPath) === resolve(path ?? '-'))
    throw new InputError('the key needs a file of its own');
  const format = named ?? formatOfFile(path) ?? formatOfFile(keyPath) ?? 'markdown';
  const { questions, key } = await new Progress(() => 'making exercises').run(
    makeSheet({ seed, count, topics: topicsIn(topic) }),
  );
  await withOutput(path, [], async (output) => {
    if (keyPath !== undefined)
      await withOutput(keyPath, [], (file) => file.write(sheetText([key], named ?? formatOfFile(keyPath) ?? format)));
    await output.write(sheetText(keyPath === undefined ? [questions, key] : [questions], format));
  });
}
