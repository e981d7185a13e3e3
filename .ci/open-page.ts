// Checks that the page in $PAGE, which was made to watch the lecture's grid, runs to its end in a browser.
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../scripts/chromium.js';

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.goto(pathToFileURL(process.env.PAGE ?? '').href);
  await page.getByRole('button', { name: 'To the end' }).click();
  await page.getByLabel('The step').getByText('Solved by unit propagation alone').waitFor();
} finally {
  await browser.close();
}
