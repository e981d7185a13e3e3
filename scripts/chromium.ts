import { type Browser, chromium } from 'playwright-core';

/** Debian's Chromium, or the browser that `CHROMIUM` names. playwright-core brings none of its own. */
export const launchChromium = (): Promise<Browser> =>
  chromium.launch({ executablePath: process.env.CHROMIUM || '/usr/bin/chromium' });
