// Takes docs/web.png from the built page: the reasons for a hidden single in the lecture's grid.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { linkText } from '../src/web/link.js';
import { packed } from '../src/web/packing.js';
import { launchChromium } from './chromium.js';

const input = { name: 'lecture.txt', options: {}, data: packed(readFileSync('puzzles/lecture.txt')) };
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
await page.goto(`${pathToFileURL('dist/page.html').href}#${linkText({ place: { view: 'watch', index: 0 }, input })}`);
await page.getByLabel('The step').waitFor();
for (const key of 'pppw') await page.keyboard.press(key);
await page.getByLabel('Reasons').waitFor();
await page.screenshot({ path: 'docs/web.png' });
await browser.close();
