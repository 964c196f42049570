// Downloads, and the formats that the browser makes from the SVG: PNG and, by printing, PDF.
import { printedSheet } from './dom.js';

/** @type {Record<string, string>} */
const MEDIA_TYPES = { svg: 'image/svg+xml', png: 'image/png', json: 'application/json', csv: 'text/csv' };
const INCHES_PER_METRE = 1000 / 25.4;

/**
 * @param {BlobPart} content
 * @param {string} name
 * @param {string} extension
 */
export function download(content, name, extension) {
  const href = URL.createObjectURL(new Blob([content], { type: MEDIA_TYPES[extension] ?? 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/**
 * With a pHYs chunk after the header, so that other programs place the picture at the page's size.
 * @param {Blob} png
 * @param {number} dpi
 */
function withResolution(png, dpi) {
  const headerEnd = 33;
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const offset of [8, 12]) fields.setUint32(offset, Math.round(dpi * INCHES_PER_METRE));
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.slice(0, headerEnd), chunk, png.slice(headerEnd)]);
}

/**
 * @param {string} svg
 * @param {number} width In pixels.
 * @param {number} height
 * @param {number} dpi
 */
export async function renderPng(svg, width, height, dpi) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: MEDIA_TYPES.svg }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const target = Object.assign(document.createElement('canvas'), { width, height });
  const pen = target.getContext('2d', { willReadFrequently: true });
  if (pen) {
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, width, height);
    pen.drawImage(image, 0, 0, width, height);
  }
  /** @type {Blob | null} */
  const png = pen && (await new Promise((resolve) => target.toBlob(resolve)));
  if (!png) throw new Error(`This browser cannot make a picture of ${width} × ${height} pixels. Choose a lower resolution.`);
  return withResolution(png, dpi);
}

/**
 * Makes printing give the figure alone, on paper of exactly its size.
 * @param {() => string} currentSvg
 */
export function printOnlyTheFigure(currentSvg) {
  addEventListener('beforeprint', () => {
    const svg = currentSvg();
    if (!svg) return printedSheet.replaceChildren();
    const figure = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
    const paper = document.createElement('style');
    paper.textContent = `@page { size: ${figure.getAttribute('width')} ${figure.getAttribute('height')}; margin: 0 }`;
    printedSheet.replaceChildren(paper, figure);
  });
}
