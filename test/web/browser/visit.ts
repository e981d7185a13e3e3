// Opens a page that the built command has written, and holds every test to the same promises.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { UNIT } from '../../../src/formats/svg/shapes.js';
import { packed } from '../../../src/web/packing.js';
import { hornsplit } from '../../support/cli.js';

const folder = mkdtempSync(join(tmpdir(), 'hornsplit-'));
let browser: Browser;
let pageCount = 0;
let plainPage: string;

/** The address of a page that `hornsplit web` makes with these arguments. */
export function pageFor(...args: string[]): string {
  const path = join(folder, `page-${pageCount++}.html`);
  expect(hornsplit(['web', ...args, '-o', path])).toMatchObject({ code: 0, stdout: '' });
  return pathToFileURL(path).href;
}

export function fileWith(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The page with no input of its own, with `link` after the `#`. */
export const addressOf = (link: string) => `${plainPage}#${link}`;
export const linkTo = (text: string, fields: string) => addressOf(`v=1&${fields}&data=${packed(Buffer.from(text))}`);

beforeAll(async () => {
  browser = await launchChromium();
  plainPage = pageFor();
});

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
});

/** The test fails if the page makes a request, writes to the console, throws, or stores anything. */
export async function visit(address = plainPage, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
  context.setDefaultTimeout(60_000);
  const complaints: string[] = [];
  context.on('request', (request) => {
    const url = request.url().split('#')[0];
    if (url !== address.split('#')[0] && !/^(blob|data):/.test(url)) complaints.push(`request: ${url}`);
  });
  context.on('console', (message) => complaints.push(`console: ${message.text()}`));
  context.on('weberror', (thrown) => complaints.push(`thrown: ${thrown.error().message}`));
  const page = await context.newPage();
  onTestFinished(async () => {
    const stored = await page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie.length);
    await context.close();
    expect({ complaints, stored }).toEqual({ complaints: [], stored: 0 });
  });
  await page.goto(address);
  await page.locator('main').waitFor();
  return page;
}

export const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Waits until what `selector` finds says this. */
export const says = (page: Page, selector: string, text: string | RegExp) =>
  expect.poll(async () => (await page.locator(selector).allInnerTexts()).join('\n')).toMatch(text);

/** A click where the picture has the middle of that cell. */
export async function clickCell(page: Page, row: number, column: number) {
  const [x, y] = await page.locator('.picture').evaluate(
    (picture: SVGSVGElement, [across, down]) => {
      const point = new DOMPoint(across, down).matrixTransform(picture.getScreenCTM());
      return [point.x, point.y];
    },
    [(column - 0.5) * UNIT, (row - 0.5) * UNIT],
  );
  await page.mouse.click(x, y);
}

/** What axe-core finds serious or critical, and whether the page is wider than its window. */
export async function accessFaults(page: Page): Promise<string[]> {
  await page.evaluate(`globalThis.axe ?? (() => { ${axe.source} })(); undefined`);
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ resultTypes: ['violations'], preload: false });
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const found = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
    return document.documentElement.scrollWidth > innerWidth ? [...found, 'too wide'] : found;
  });
}
