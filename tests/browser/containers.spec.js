import { gzipSync } from 'node:zlib';

import { expect, test } from './support/fixtures.js';

const labels = (drawing) => drawing.nodes.map((node) => node.lines.join(' ')).sort();

/** A zip archive. A gzip file holds the same packed data, between 10 bytes of header and its checksum and size. */
function zipped(files) {
  const number = (value, length) => Buffer.from(Array.from({ length }, (_, at) => Math.floor(value / 256 ** at) % 256));
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [name, text] of Object.entries(files)) {
    const gzip = gzipSync(text);
    const packed = gzip.subarray(10, -8);
    const header = [number(20, 4), number(8, 6), gzip.subarray(-8, -4), number(packed.length, 4), gzip.subarray(-4), number(name.length, 4)];
    directory = Buffer.concat([directory, Buffer.from('PK\x01\x02\x14\0'), ...header, number(0, 10), number(body.length, 4), Buffer.from(name)]);
    body = Buffer.concat([body, Buffer.from('PK\x03\x04'), ...header, Buffer.from(name), packed]);
  }
  const count = number(Object.keys(files).length, 2);
  return Buffer.concat([body, directory, Buffer.from('PK\x05\x06\0\0\0\0'), count, count, number(directory.length, 4), number(body.length, 6)]);
}

function sheet(...rows) {
  const cells = (row) => row.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('');
  return `<worksheet><sheetData>${rows.map((row) => `<row>${cells(row)}</row>`).join('')}</sheetData></worksheet>`;
}

const WORKBOOK = zipped({
  'xl/workbook.xml': '<workbook><sheets><sheet name="Spring" r:id="a"/><sheet name="Autumn" r:id="b"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="b.xml"/></Relationships>',
  'xl/a.xml': sheet(['source', 'target'], ['Bee', 'Clover']),
  'xl/b.xml': sheet(['source', 'target'], ['Jay', 'Oak']),
});

test('a picked workbook is drawn, and another sheet is a click away', async ({ app, page }) => {
  await page.locator('#open').setInputFiles({ name: 'visits.xlsx', mimeType: 'application/octet-stream', buffer: WORKBOOK });
  await expect(app.status).toContainText('2 of 2 items');
  await app.finished();
  expect(labels(await app.drawing())).toEqual(['Bee', 'Clover']);
  await app.click('fix:sheet=Autumn');
  expect(labels(await app.drawing())).toEqual(['Jay', 'Oak']);
});

test('a dropped gz file in a code page is unpacked and decoded', async ({ app }) => {
  const moscowToKazan = Buffer.from('from,to\n\xCC\xEE\xF1\xEA\xE2\xE0,\xCA\xE0\xE7\xE0\xED\xFC\n', 'latin1');
  await app.load({ name: 'trains.csv.gz', content: gzipSync(moscowToKazan) });
  expect(labels(await app.drawing())).toEqual(['Казань', 'Москва']);
});
