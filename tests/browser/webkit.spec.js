import { commandLine, expect, FRACTIONS, LES_MISERABLES, test } from './support/fixtures.js';
import { GraphfitPage } from './support/page.js';
import { countPixels, isDark } from './support/pictures.js';
import { withWebKit } from './support/webkit.js';

const ENTER = '\uE007';

/** Runs in the page. WebKitGTK would ask where to save, so the download is taken from its link. */
function catchNextDownload() {
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  window.nextDownload = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () {
      blobs.get(this.href).arrayBuffer().then((bytes) => resolve([...new Uint8Array(bytes)]));
    };
  });
}

// eslint-disable-next-line no-empty-pattern
test('in WebKit, the page draws, obeys mouse and keys, gives the same SVG, and keeps the work', async ({}, testInfo) => {
  await withWebKit(async (page) => {
    const app = await new GraphfitPage(page).open();
    async function download(...controls) {
      await page.evaluate(catchNextDownload);
      await app.click(...controls);
      return Buffer.from(await page.evaluate(() => window.nextDownload));
    }

    await app.load(FRACTIONS);
    expect(String(await download('download'))).toBe(commandLine(FRACTIONS));

    await app.load(LES_MISERABLES);
    const picture = await page.screenshot();
    await testInfo.attach('page', { body: picture, contentType: 'image/png' });
    expect(countPixels(picture, isDark)).toBeGreaterThan(3000);
    expect(String(await download('download'))).toBe(commandLine(LES_MISERABLES));

    await app.click('vertex:Valjean', 'rename');
    await page.keyboard.type(`Madeleine${ENTER}`);
    await app.frames(5);
    await app.finished();
    const renamed = String(await download('download'));
    expect(renamed).toContain('>Madeleine<');

    await expect.poll(async () => (await app.controls()).autosave?.text).toBe('Saved in this browser');
    await page.reload();
    await app.rest();
    await app.control('vertex:Valjean');
    await app.finished();
    expect(String(await download('download'))).toBe(renamed);
  });
});
