// Takes docs/images/page.png from the built page.
import { fileURLToPath } from 'node:url';

import { chromium } from '@playwright/test';

import { chromiumOptions } from '../tests/browser/support/browsers.js';
import { GraphfitPage } from '../tests/browser/support/page.js';

const browser = await chromium.launch(chromiumOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  const app = await new GraphfitPage(page).open();
  await app.click('example=les-miserables');
  await app.control('sheet');
  await app.finished();
  await page.screenshot({ path: fileURLToPath(new URL('../docs/images/page.png', import.meta.url)) });
} finally {
  await browser.close();
}
