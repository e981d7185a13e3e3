// The page of `hornsplit web` in a real browser: its size, how fast it plays, and how soon it answers a click.
//
//   npx tsx bench/web.ts [seconds to play] [clicks]
import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.js';
import { range } from '../src/support/collections.js';
import { numeral, tableLines } from '../src/support/english.js';
import { linkText } from '../src/web/link.js';
import { packed } from '../src/web/packing.js';
import type { ViewName } from '../src/web/place.js';
import { median } from './measure.js';
import { pigeonholes } from './pigeonholes.js';

const [seconds = 5, clicks = 10] = process.argv.slice(2).map(Number);
const PAGE = 'dist/page.html';
const HOLES = 13;

const browser = await launchChromium();

async function open(text: string, view: ViewName, encoding: 'extended' | 'minimal' = 'extended'): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const input = { name: 'input', options: {}, data: packed(Buffer.from(text)) };
  const place = { view, index: 0, moment: { encoding, step: 0, whatIfs: [] } };
  // tsx wraps each named function in a call of this, and some of them are sent to the page.
  await page.addInitScript('globalThis.__name = (named) => named');
  await page.goto(`${pathToFileURL(PAGE).href}#${linkText({ place, input })}`);
  return page;
}

/** Counts only the frames that show another step than the frame before. */
function framesPerSecond(page: Page): Promise<number> {
  return page.evaluate(async (milliseconds) => {
    const stepShown = (): string | undefined => document.querySelector<HTMLInputElement>('.time-line input')?.value;
    const began = performance.now();
    let frames = 0;
    let shown = stepShown();
    while (performance.now() - began < milliseconds) {
      await new Promise(requestAnimationFrame);
      if (stepShown() !== shown) frames++;
      shown = stepShown();
      document.querySelector<HTMLElement>('[aria-label="Play"]')?.click();
    }
    return (1000 * frames) / (performance.now() - began);
  }, 1000 * seconds);
}

async function playing(text: string, encoding: 'extended' | 'minimal', fasterBy: number): Promise<string> {
  const page = await open(text, 'watch', encoding);
  await page.getByLabel('The step').waitFor();
  for (const _ of range(fasterBy)) await page.keyboard.press('+');
  const rate = await framesPerSecond(page);
  await page.close();
  return `${rate.toFixed(1)} frames a second`;
}

/** From the press of a real click to the end of the first frame that shows `answer`, which is a selector. */
async function clickTime(page: Page, button: string, answer: string): Promise<number> {
  const measuring = await page.evaluateHandle((answer) => {
    async function timeUntilShown({ timeStamp }: Event): Promise<number> {
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(answer));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - timeStamp;
    }
    const pressed = new Promise<Event>((resolve) => addEventListener('pointerdown', resolve, { once: true }));
    return { time: pressed.then(timeUntilShown) };
  }, answer);
  await page.getByRole('button', { name: button, exact: true }).click();
  return measuring.evaluate(({ time }) => time);
}

/** Each round starts the search with one button, lets it run for a second, and stops it with another. */
async function stopping(page: Page, [start, stop]: readonly string[], answer: string): Promise<string> {
  const times: number[] = [];
  for (const _ of range(clicks)) {
    await page.getByRole('button', { name: start }).click();
    await page.waitForTimeout(1000);
    times.push(await clickTime(page, stop, answer));
  }
  await page.close();
  return `median ${median(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`;
}

const STOP_WATCH = [['To the end', 'Stop the search'], '[aria-label="Play"]'] as const;

async function stoppingSolve(): Promise<string> {
  const page = await open(pigeonholes(HOLES), 'solve');
  await page.getByText('Solving').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  return stopping(page, ['Start again', 'Stop'], '.stopped');
}

const rows = [
  ['The file', `${numeral(statSync(PAGE).size)} bytes`],
  ['Playing a 9×9 at 64×', await playing(readFileSync('puzzles/splits.txt', 'utf8'), 'extended', 4)],
  [
    'Playing a 9×9 at 1024×, minimal encoding',
    await playing(readFileSync('puzzles/lecture.txt', 'utf8'), 'minimal', 5),
  ],
  ['A click that stops a long search in Watch', await stopping(await open(pigeonholes(HOLES), 'watch'), ...STOP_WATCH)],
  ['A click that stops a long search in Solve', await stoppingSolve()],
];
console.log(tableLines(rows).join('\n'));
await browser.close();
