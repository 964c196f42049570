// Writes src/text/font_tables.inc from Liberation Sans (Debian: fonts-liberation2) and Node's Unicode data.
// Usage: node scripts/make-font-tables.mjs [FONT_FOLDER]
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { glyphs, table } from './truetype.mjs';

const folder = process.argv[2] ?? '/usr/share/fonts/truetype/liberation2';

/**
 * @param {string} style
 * @returns {Map<number, number>} the advance width of each character, in thousandths of an em
 */
function advances(style) {
  const font = readFileSync(join(folder, `LiberationSans-${style}.ttf`));
  const em = table(font, 'head').readUInt16BE(18);
  const last = table(font, 'hhea').readUInt16BE(34) - 1;
  const metrics = table(font, 'hmtx');
  return new Map(
    [...glyphs(table(font, 'cmap'))].map(([code, glyph]) => [
      code,
      Math.round((1000 * metrics.readUInt16BE(4 * Math.min(glyph, last))) / em),
    ]),
  );
}

/**
 * @param {number[]} codes ascending
 * @returns {number[][]} the first and last of each run of consecutive codes
 */
function runs(codes) {
  /** @type {number[][]} */
  const found = [];
  for (const code of codes) {
    const run = found.at(-1);
    if (run?.[1] === code - 1) run[1] = code;
    else found.push([code, code]);
  }
  return found;
}

/**
 * @param {string} type
 * @param {string} name
 * @param {(string | number)[]} items
 */
function array(type, name, items) {
  const lines = [''];
  for (const item of items) {
    if (`${lines.at(-1)}${item}`.length > 117) lines.push('');
    lines[lines.length - 1] += `${item},`;
  }
  return `constexpr std::array<${type}, ${items.length}> ${name} = {{\n  ${lines.join('\n  ')}\n}};\n`;
}

const hex = (/** @type {number} */ code) => `0x${code.toString(16).toUpperCase()}`;
const ranges = (/** @type {number[]} */ codes) => runs(codes).map((run) => `{${run.map(hex).join(',')}}`);
const matching = (/** @type {RegExp} */ pattern) =>
  ranges([...Array(0xe1000).keys()].filter((code) => pattern.test(String.fromCodePoint(code))));

const regular = advances('Regular');
const bold = advances('Bold');
const codes = [...regular.keys()].filter((code) => code >= 32);
const ascii = codes.filter((code) => code < 127);
const covered = runs(codes).map(([first, last]) => `{${hex(first)},${hex(last)},${codes.indexOf(first)}}`);

writeFileSync(
  new URL('../src/text/font_tables.inc', import.meta.url),
  [
    `// Written by scripts/make-font-tables.mjs from Liberation Sans 2 and Unicode ${process.versions.unicode}.\n`,
    array('Range', 'kCovered', covered),
    array('uint16_t', 'kAdvances', codes.map((code) => regular.get(code) ?? 0)),
    array('uint16_t', 'kBoldAsciiAdvances', ascii.map((code) => bold.get(code) ?? 0)),
    array('Range', 'kNonSpacing', matching(/[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u)),
    array('Range', 'kSpacingMarks', matching(/\p{Mc}/u)),
    array('Range', 'kPictographs', matching(/\p{Extended_Pictographic}/u)),
  ].join('\n'),
);
