import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

import { expect, FRACTIONS, jsonFile, stops, test } from './support/fixtures.js';
import { countPixels, decode, difference, isDark, pictureOf, textsOutsideBoxes, withSvg } from './support/pictures.js';

const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });

function chainOf(labels) {
  const edges = labels.slice(1).map((_, i) => ({ source: `v${i}`, target: `v${i + 1}` }));
  return jsonFile('labels.json', { nodes: labels.map((label, i) => ({ id: `v${i}`, label, weight: 1 })), edges });
}

test('PNG at a chosen resolution, CSV and PDF', async ({ app, page, context }, testInfo) => {
  await app.load(chainOf(['=1+1', 'Copper', 'Bronze', 'Tin']));
  await app.choose('page', 'two-columns');
  await app.click('export', 'dpi=150');
  const png = await app.exported('png');
  expect(png.name).toBe('labels.png');
  expect(decode(png.bytes)).toMatchObject({ width: 1051, height: 709 });
  expect(png.bytes.readUInt32BE(png.bytes.indexOf('pHYs') + 4)).toBe(5906);
  const rendered = await withSvg(context, await app.svg(), (tab) => tab.locator('svg').screenshot());
  expect(difference(png.bytes, rendered, 15, 10)).toBeLessThan(0.1);

  const csv = String((await app.exported('csv')).bytes);
  expect(csv).toContain('Copper');
  expect(csv).toContain('=1+1');
  expect(csv).not.toMatch(/(^|,)"?=/m);

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await app.click('export', 'export=pdf');
  await expect.poll(() => page.evaluate(() => window.printed)).toBe(true);
  const pdf = testInfo.outputPath('figure.pdf');
  await page.pdf({ path: pdf, preferCSSPageSize: true });
  const info = run('pdfinfo', pdf);
  expect(info).toMatch(/Pages: +1\n/);
  const [width, height] = info.match(/Page size: +([\d.]+) x ([\d.]+)/).slice(1);
  expect(Math.max(Math.abs(width - 504.57), Math.abs(height - 340.16))).toBeLessThan(1);
  expect(run('pdftotext', pdf, '-')).toContain('Bronze');
  expect(run('pdfimages', '-list', pdf).trim().split('\n')).toHaveLength(2);
});

test('every script is drawn, inside its box, on the canvas, in the panels and in the SVG', async ({ app, context }) => {
  const labels = ['🇯🇵 🍎', '東京都の地下鉄', 'Санкт-Петербург', 'الخوارزمي', 'ירושלים', 'WWWWWW', 'iiiiii', 'a<b & "c"', '</text><script>', 'bell\u0007'];
  await app.load(chainOf(labels));
  await app.choose('page', 'two-columns');
  await app.click('panel=look');
  await app.choose('colour', 'none');
  const svg = await app.svg();
  expect(await textsOutsideBoxes(context, svg)).toEqual({ count: labels.length, outside: [] });
  const faults = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('parsererror, script').length;
  expect(await app.page.evaluate(faults, svg)).toBe(0);

  // The canvas has what the browser makes of the SVG at the same scale, joined Arabic letters and all.
  const sheet = await app.control('sheet');
  const scaled = svg.replace(/width="[^"]*" height="[^"]*"/, `width="${sheet.width}" height="${sheet.height}"`);
  const expected = await withSvg(context, scaled, async (tab) => {
    const pictures = {};
    for (const [name, { x, y, width, height }] of Object.entries(await app.controls())) {
      if (name.startsWith('vertex:')) pictures[name] = await tab.screenshot({ clip: { x: x - sheet.x, y: y - sheet.y, width, height } });
    }
    return pictures;
  });
  for (const name of ['vertex:v0', 'vertex:v1', 'vertex:v2', 'vertex:v3', 'vertex:v4']) {
    expect(difference(await pictureOf(app, name), expected[name], 4, 1), name).toBeLessThan(0.12);
  }

  await app.click('panel=list');
  const isRed = (red, green, blue) => red > 170 && green < 110 && blue < 110;
  expect(countPixels(await pictureOf(app, 'row:v0'), isRed)).toBeGreaterThan(30);
  expect(countPixels(await pictureOf(app, 'row:v1'), isDark)).toBeGreaterThan(60);
  await app.type('search', 'ПЕТЕР');
  expect((await app.control('row:v2')).text).toBe(labels[2]);
});

test('an SVG looks the same in Chromium, librsvg and Inkscape', async ({ app, context }, testInfo) => {
  await app.load(stops(5));
  await app.click('panel=look', 'legend');
  await app.load(FRACTIONS);
  const svg = await app.svg();
  const [file, librsvg, inkscape] = ['figure.svg', 'librsvg.png', 'inkscape.png'].map((name) => testInfo.outputPath(name));
  writeFileSync(file, svg);
  run('rsvg-convert', '--dpi-x=96', '--dpi-y=96', '--background-color=white', '--output', librsvg, file);
  run('inkscape', '--export-dpi=96', '--export-background=white', `--export-filename=${inkscape}`, file);
  const chromium = await withSvg(context, svg, (tab) => tab.locator('svg').screenshot());
  for (const other of [librsvg, inkscape]) {
    const png = readFileSync(other);
    expect(Math.abs(decode(png).width - decode(chromium).width), other).toBeLessThanOrEqual(1);
    expect(difference(png, chromium), other).toBeLessThan(0.06);
  }
});
