// A sheet of formula exercises, and its key. Each exercise is a pure function of the seed, its topic and its number.
import { type Block, paragraph } from '../../explain/document/block.js';
import { blocksText } from '../../explain/document/write-blocks.js';
import { latexNeeds, latexText } from '../../formats/latex.js';
import { escapeMarkup } from '../../formats/plain-text.js';
import { range } from '../../support/collections.js';
import { Random } from '../../support/random.js';
import type { Task } from '../../support/task.js';
import { drawFormula } from './draw-formula.js';
import { type Exercise, TOPICS, type Topic, type TopicName } from './topics.js';

export type SheetFormat = 'html' | 'latex' | 'markdown';

export interface SheetRecipe {
  readonly seed: number;
  readonly topics: readonly TopicName[];
  /** Of each topic. */
  readonly count: number;
}

/** It begins on a new page. */
export interface Page {
  readonly title: string;
  readonly blocks: readonly Block[];
}

export function exerciseFor(name: TopicName, seed: number, index: number): Exercise {
  const topic: Topic = TOPICS[name];
  const random = new Random(seed, Object.keys(TOPICS).indexOf(name), index);
  for (;;) {
    const formula = drawFormula(topic, random);
    const exercise = formula && topic.exerciseOn(formula, random);
    if (exercise) return exercise;
  }
}

export function* makeSheet({ seed, topics, count }: SheetRecipe): Task<{ questions: Page; key: Page }> {
  const isAll = topics.join() === Object.keys(TOPICS).join();
  const command = `hornsplit generate --topic ${isAll ? 'all' : topics.join()} --count ${count} --seed ${seed}`;
  const questions: Block[] = [paragraph('⊤ is true, and ⊥ is false. A formula holds when all of its clauses do.')];
  const key: Block[] = [paragraph(`To make this sheet again: ${command}`)];
  for (const [place, name] of topics.entries()) {
    for (const index of range(count)) {
      const heading: Block = { form: 'heading', text: `${place * count + index + 1}. ${TOPICS[name].title}` };
      const exercise = exerciseFor(name, seed, index);
      questions.push(heading, ...exercise.question);
      key.push(heading, ...exercise.key);
      yield;
    }
  }
  return {
    questions: { title: `Exercises, sheet ${seed}`, blocks: questions },
    key: { title: `Key to sheet ${seed}`, blocks: key },
  };
}

const STYLE = `
@page { margin: 18mm; }
body { max-width: 170mm; margin: 0 auto; font: 11pt/1.4 system-ui, sans-serif; color: #000; background: #fff; }
h1 { font-size: 16pt; }
h2 { margin: 7mm 0 0; font-size: 12pt; break-after: avoid; }
ul { padding-left: 6mm; list-style: none; columns: 3; break-inside: avoid; }
section + section { margin-top: 20mm; break-before: page; }
table { margin: 3mm 0; border-collapse: collapse; break-inside: avoid; }
th, td { padding: 0 6mm 0 0; text-align: left; }
th { border-bottom: 1px solid; }
`;

function htmlText(pages: readonly Page[]): string {
  const sections = pages.map(
    ({ title, blocks }) => `<section>\n<h1>${escapeMarkup(title)}</h1>\n${blocksText(blocks, 'html')}</section>\n`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(pages[0].title)}</title>
<style>${STYLE}</style>
</head>
<body>
${sections.join('')}</body>
</html>
`;
}

export function sheetText(pages: readonly Page[], format: SheetFormat): string {
  if (format === 'html') return htmlText(pages);
  if (format === 'markdown')
    return pages.map(({ title, blocks }) => `# ${title}\n\n${blocksText(blocks, format)}`).join('\n---\n\n');
  const sections = pages.map(
    ({ title, blocks }) => `\\section*{${latexText(title)}}\n${blocksText(blocks, format).replace(latexNeeds(), '')}`,
  );
  return latexNeeds() + sections.join('\n\\newpage\n');
}
