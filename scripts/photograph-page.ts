// Takes docs/web.png from the built page: the reasons for a hidden single in the lecture's grid.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { linkText } from '../src/web/link.js';
import { packed } from '../src/web/packing.js';
import { launchChromium } from './chromium.js';

const input = { name: 'lecture.txt', options: {}, data: packed(readFileSync('puzzles/lecture.txt')) };
const moment = { step: 413, whatIfs: [], cursor: { cell: 'r4c6', digits: [1] } };
const place = { view: 'watch', index: 0, moment } as const;
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
await page.goto(`${pathToFileURL('dist/page.html').href}#${linkText({ place, input })}`);
await page.getByLabel('Reasons').waitFor();
await page.screenshot({ path: 'docs/web.png' });
await browser.close();
