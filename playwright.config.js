import { defineConfig } from '@playwright/test';

import { chromiumOptions } from './tests/browser/support/browsers.js';

export default defineConfig({
  testDir: 'tests/browser',
  // Without a GPU, one browser keeps two cores busy.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1000, height: 720 },
    // Each frame of an animation is painted in software. The tests of edits and of the whole jobs turn them on.
    contextOptions: { reducedMotion: 'reduce' },
    // The flag keeps the software GPU from also composing the page, which takes a tenth of the time.
    launchOptions: chromiumOptions('--disable-gpu-compositing'),
  },
});
