import { existsSync, mkdirSync, readFileSync } from 'node:fs';

import puppeteer from 'puppeteer-core';

import { findProgram, virtualDisplay } from './support/browsers.js';
import { commandLine, expect, LES_MISERABLES, test } from './support/fixtures.js';
import { GraphfitPage } from './support/page.js';
import { countPixels, isDark, pictureOf } from './support/pictures.js';

// Playwright drives only its own build of Firefox; Puppeteer speaks WebDriver BiDi to the system's.
// eslint-disable-next-line no-empty-pattern
test('in Firefox, the page draws, obeys the mouse, and gives the same SVG', async ({}, testInfo) => {
  const downloads = testInfo.outputPath('downloads');
  mkdirSync(downloads, { recursive: true });
  const display = await virtualDisplay();
  let browser;
  try {
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: findProgram('firefox-esr', 'firefox'),
      headless: false,
      timeout: 120_000,
      defaultViewport: { width: 1200, height: 800 },
      env: { ...process.env, ...display.env },
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    });
    const page = await browser.newPage();
    const app = await new GraphfitPage(page).open();
    await app.load(LES_MISERABLES);
    expect(countPixels(Buffer.from(await pictureOf(app, 'sheet')), isDark)).toBeGreaterThan(1000);
    await app.click('panel=page', 'portrait=on', 'download');
    const file = `${downloads}/les-miserables.svg`;
    await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8')).toBe(commandLine(LES_MISERABLES, '--portrait'));
  } finally {
    await browser?.close();
    display.stop();
  }
});
