// The built page, from file:// in Chromium. visit.ts checks in every test that it makes no request and logs no error.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { pigeonholes } from '../../../bench/pigeonholes.js';
import { hornsplit, jsonLines } from '../../support/cli.js';
import { bundledText, RELEASED_LINK, SMALL } from '../samples.js';
import { accessFaults, addressOf, click, clickCell, fileWith, linkTo, pageFor, press, says, visit } from './visit.js';

const LECTURE = bundledText('lecture');
const SPLITS = bundledText('splits');
const solutionOf = (text: string) => hornsplit(['solve', '--format', 'line'], text).stdout.trim();

describe('opening and solving', () => {
  test('a page that was made for an input opens on its solution', async () => {
    const page = await visit(pageFor('puzzles/lecture.txt'));
    await says(page, '.verdict h2', 'One solution');
    const digits = await page.locator('.drawing text').allTextContents();
    expect(digits.join('')).toBe(solutionOf(LECTURE));
  });

  test('pasted text that cannot be read is refused with its place, and can be corrected', async () => {
    const page = await visit();
    await page.getByLabel('A puzzle or a formula').fill('a -> b\n(b & a -> c');
    await click(page, 'Solve it');
    await says(page, '[role=alert]', /^input: line 2, column 1: this bracket is never closed/);
    await page.getByLabel('A puzzle or a formula').fill('a; a -> b; b & c -> false');
    await click(page, 'Solve it');
    await says(page, '.verdict', /Satisfiable[\s\S]*\ba\s+b\s+¬c/);
  });

  test('digits typed into an empty grid are the puzzle', async () => {
    const page = await visit();
    await click(page, 'Empty grid');
    await page.getByLabel('Size').selectOption('4');
    await page.getByRole('application').focus();
    await page.keyboard.type(SMALL.replaceAll('.', ' '));
    await click(page, 'Solve it');
    await page.getByText('The solution as text').click();
    await says(page, '.as-text p', solutionOf(SMALL));
  });

  test('on a large grid, two keys make one number only where they can', async () => {
    const page = await visit();
    await click(page, 'Empty grid');
    await page.getByLabel('Size').selectOption('12');
    await page.getByRole('application').focus();
    await page.keyboard.type('1217.10');
    await click(page, 'Get hints');
    await page.locator('.position').waitFor();
    await click(page, 'Open');
    expect(await page.getByLabel('A puzzle or a formula').inputValue()).toMatch(/^12,1,7,\.,10(,\.){139}$/);
  });

  test('a chosen file may be packed, and hold many puzzles and a bad one', async () => {
    const page = await visit();
    const lines = [LECTURE, bundledText('multiple'), `${'1'.repeat(80)}\n`, bundledText('unsolvable')];
    await page.locator('input[type=file]').setInputFiles(fileWith('many.txt.gz', gzipSync(lines.join(''))));
    await says(page, '.verdict h2', 'One solution');
    await says(page, '.warnings', /many\.txt\.gz:21: 80 cells are too few/);
    await press(page, ']');
    await says(page, '.verdict h2', 'Several solutions');
    await click(page, 'Next puzzle');
    await says(page, '.verdict', /No solution[\s\S]*take out r1c1=1/);
    await page.goBack();
    await says(page, '.verdict h2', 'Several solutions');
  });

  test('a file can be dropped anywhere, and text pasted anywhere', async () => {
    const page = await visit();
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['a; a -> false'], 'dropped.txt'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    });
    await says(page, 'main', /dropped\.txt[\s\S]*Unsatisfiable/);
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, SMALL);
    await says(page, '.verdict h2', 'One solution');
  });
});

describe('watching', () => {
  test('steps on and back, by keys, buttons and the time line, with the sentences of explain', async () => {
    const records = jsonLines(hornsplit(['explain', '--all', '--format', 'json', SMALL]).stdout);
    const sentenceAt = (index: number) => records.find(({ step }) => step === index).sentence;
    const page = await visit(linkTo(SMALL, 'view=watch'));
    await says(page, '.step', 'Step 0');
    await press(page, 'ArrowRight', 'ArrowRight', 'ArrowRight');
    await says(page, '.sentence', sentenceAt(3));
    expect(await page.locator('.literal.forced sub').count()).toBe(1);
    await click(page, 'One step back');
    await says(page, '.sentence', sentenceAt(2));
    await says(page, '.watch > [aria-live]', sentenceAt(2));
    await page.getByLabel('Time line').fill('40');
    await says(page, '.sentence', sentenceAt(40));
    await press(page, '+', '+', '+', '+', '+', ' ');
    await says(page, '.sentence', 'Solved by unit propagation alone');
  });

  test('a click on a cell draws its reasons, and a digit can be assumed and taken back', async () => {
    const page = await visit(linkTo(LECTURE, 'view=watch&step=413'));
    await clickCell(page, 4, 6);
    await says(page, '.cell', /Why 1 in r4c6\?[\s\S]*a hidden single[\s\S]*r6c3 is 1: a given/);
    expect(await page.locator('.arrow').count()).toBe(5);
    await clickCell(page, 1, 1);
    await click(page, 'Assume 9');
    await says(page, '.what-if', 'What if r1c1=9?');
    await click(page, 'Take it back');
    await says(page, '.step', 'Step 413');
  });

  test('a split shows in the tree, and the other encoding starts again', async () => {
    const page = await visit(linkTo(SPLITS, 'view=watch'));
    await click(page, 'Next split');
    await says(page, '.side', /Branch 1[\s\S]*Queue[\s\S]*1 split, 0 conflicts/);
    await page.getByLabel('Encoding').selectOption('minimal');
    await says(page, '.side', /Minimal encoding[\s\S]*Step 0/);
  });

  test('a formula shows its counters, and pebbles as its letters turn true', async () => {
    const page = await visit(linkTo('a; a & b -> c; a -> b', 'view=watch'));
    const countersOfC2 = () => page.locator('tbody tr:nth-child(2) .counter').allInnerTexts();
    const pebbled = async () => (await page.locator('.pebbled text').allTextContents()).sort();
    await expect.poll(countersOfC2).toEqual(['2', '1']);
    expect(await pebbled()).toEqual(['T']);
    await press(page, 'End');
    await expect.poll(countersOfC2).toEqual(['0', '1']);
    expect(await pebbled()).toEqual(['T', 'a', 'b', 'c']);
  });

  test('with reduced motion, a what-if waits to be played', async () => {
    const page = await visit(linkTo(SMALL, 'view=watch&step=12&cell=r1c2'), { reducedMotion: 'reduce' });
    await click(page, 'Assume 2');
    await says(page, '.what-if', 'r1c2=2');
    expect(await page.getByRole('button', { name: 'Play', exact: true }).count()).toBe(1);
  });

  test('a search with no end in sight can be stopped, in both views', async () => {
    const page = await visit(linkTo(pigeonholes(14), 'view=solve'));
    await says(page, '.working', 'Solving');
    await click(page, 'Stop');
    await says(page, '.stopped', 'Stopped');
    await click(page, 'Watch');
    await click(page, 'To the end');
    await says(page, '.count', /^[\d,]{5,}/);
    await click(page, 'Stop the search');
    await click(page, 'To the start');
    await says(page, '.step', 'Step 0');
  });
});

describe('hints', () => {
  test('a wrong move is named, a hint is that of the command, and its proof is one click away', async () => {
    const [first] = jsonLines(hornsplit(['hint', '--format', 'json'], SPLITS).stdout);
    const page = await visit(linkTo(SPLITS, 'view=hint'));
    await clickCell(page, 1, 1);
    await press(page, '2', 'Enter');
    await says(page, '.callout', 'Take back the 2 in r1c1');
    await click(page, 'Undo');
    await click(page, 'Give me a hint');
    await says(page, '.hint', first.sentence);
    await click(page, 'Show the proof');
    await click(page, 'To the end');
    await says(page, '.sentence', 'always ends in a conflict');
    await click(page, 'Back to the hint');
    await click(page, 'Write it in');
    await expect.poll(() => page.url()).toContain(`digits=${first.placements[0].replace('=', '.')}&`);
  });

  test('a chain is drawn as links', async () => {
    const puzzle = hornsplit(['generate', '--technique', 'skyscraper', '--seed', '1']).stdout;
    const path = jsonLines(hornsplit(['hint', '--path', '--format', 'json'], puzzle).stdout);
    const before = path.slice(
      0,
      path.findIndex(({ technique }) => technique === 'skyscraper'),
    );
    const digits = before.flatMap(({ placements }) => placements).join('*');
    const page = await visit(linkTo(puzzle, `view=hint&hint=1&digits=${digits.replaceAll('=', '.')}`));
    const title = page.locator('.hint h3');
    while ((await title.innerText()) !== 'Skyscraper') await click(page, 'Next step');
    expect(await page.locator('.drawing [stroke="#c2410c"]').count()).toBe(3);
  });
});

test('a lesson can be taken by keyboard alone, and its link keeps the page', async () => {
  const page = await visit(addressOf('v=1&view=tutor'));
  await page.getByRole('button', { name: 'Clauses as implications' }).press('Enter');
  await says(page, '.pager', 'Page 1 of');
  await press(page, 'Enter');
  await page.keyboard.type('C1\n');
  await says(page, '.dialogue', 'Not quite ("C1")');
  await page.keyboard.type('?');
  await says(page, '.dialogue', 'Hint:');
  await page.keyboard.type('C3\n');
  await says(page, '.dialogue', 'Right. Every literal of C3 is false.');
  await expect.poll(() => page.url()).toContain('answer=C3');
  await page.reload();
  await says(page, '.pager', 'Page 3 of');
  while ((await page.locator('.dialogue').count()) > 0) {
    if ((await page.locator('.answer').count()) > 0) {
      await click(page, 'Show an answer');
      const shown = await page.locator('.callout.assumed').innerText();
      await page.locator('.answer input').fill(shown.replace('One right answer: ', ''));
    }
    await press(page, 'Enter');
  }
  await says(page, '.message', /Lesson 1 is done: 0 of \d+ questions/);
});

test('practice with a seed asks what the terminal asks', async () => {
  const [, prompt] = /^Question: (.{30})/m.exec(hornsplit(['tutor', '--practice', '--seed', '3']).stdout);
  await says(await visit(addressOf('v=1&view=tutor&practice=3')), '.prompt', prompt);
});

describe('links', () => {
  test('a shared link shows the same moment', async () => {
    const page = await visit(linkTo(SPLITS, 'view=watch&method=learning'));
    await says(page, '.step', 'Step 0');
    await press(page, 's');
    await says(page, '.step', 'Branch 1');
    await press(page, 'p');
    await says(page, '.step', 'Counters');
    await press(page, 'n', 'w', 'ArrowDown');
    await says(page, '.cell', 'Reason 2 of');
    await click(page, 'Share');
    const other = await visit(await page.getByLabel('Link', { exact: true }).inputValue());
    await says(other, '.cell', await page.locator('.cell').innerText());
    expect(await other.locator('.picture').innerHTML()).toBe(await page.locator('.picture').innerHTML());
  });

  test('the first released link opens, and one that is cut short does not', async () => {
    const page = await visit(addressOf(RELEASED_LINK));
    await says(page, '.side', /What if r1c2=2\?[\s\S]*Why 2 in r1c2\?/);
    await page.goto(addressOf(RELEASED_LINK.slice(0, -12)));
    await says(page, '[role=alert]', 'damaged or cut short');
  });

  test('markup in a title, a name or a link stays text', async () => {
    const markup = '</script></title><img src=x onerror=alert(1)>';
    const file = fileWith('"><b>.txt', `title ${markup}\n${SMALL}\ncage 7 r1c3 r1c4`);
    const page = await visit(pageFor(file));
    await says(page, 'h1', `${markup} "><b>.txt`);
    for (const view of ['Watch', 'Hint', 'Solve']) {
      await click(page, view);
      await page.locator('.picture').waitFor();
      expect(await page.locator('img, b').count()).toBe(0);
    }
    await page.evaluate((link) => location.assign(link), `#v=1&view=${encodeURIComponent('<b>x</b>')}`);
    await says(page, '[role=alert]', '"<b>x</b>"');
  });
});

test.each([
  ['light', { width: 1280, height: 720 }],
  ['dark', { width: 390, height: 844 }],
] as const)('axe-core finds nothing serious in any view: %s', async (colorScheme, viewport) => {
  const views = [
    [addressOf('v=1&view=open'), '.thumbnail svg'],
    [linkTo(bundledText('multiple'), 'view=solve'), '.verdict'],
    [linkTo(SMALL, 'view=watch&step=40'), '.clause'],
    [addressOf(RELEASED_LINK), '.cell'],
    [linkTo(bundledText('formulas/example-1'), 'view=watch&step=5'), '.graph'],
    [linkTo(SMALL, 'view=hint&hint=1'), '.hint'],
    [addressOf('v=1&view=tutor'), '.lessons'],
    [addressOf('v=1&view=tutor&lesson=marking&answer='), '.dialogue'],
  ];
  const page = await visit(views[0][0], { colorScheme, viewport });
  for (const [address, landmark] of views) {
    await page.goto(address);
    await page.locator(landmark).first().waitFor();
    expect(await accessFaults(page), landmark).toEqual([]);
  }
});
