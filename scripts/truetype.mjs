// Reads the parts of a TrueType font.

/**
 * @param {Buffer} font
 * @returns {Map<string, Buffer>} by tag
 */
export function tables(font) {
  const found = new Map();
  for (let record = 12; record < 12 + 16 * font.readUInt16BE(4); record += 16) {
    const start = font.readUInt32BE(record + 8);
    found.set(font.toString('latin1', record, record + 4), font.subarray(start, start + font.readUInt32BE(record + 12)));
  }
  return found;
}

/**
 * @param {Buffer} font
 * @param {string} tag
 */
export function table(font, tag) {
  const found = tables(font).get(tag);
  if (!found) throw new Error(`The font has no ${tag} table.`);
  return found;
}

/**
 * @param {Buffer} cmap
 * @returns {Map<number, number>} the glyph of each character, from the Windows subtable of format 4
 */
export function glyphs(cmap) {
  let record = 4;
  while (cmap.readUInt16BE(record) !== 3 || cmap.readUInt16BE(record + 2) !== 1) record += 8;
  const map = cmap.subarray(cmap.readUInt32BE(record + 4));
  const stride = map.readUInt16BE(6);
  const found = new Map();
  for (let at = 0; at < stride; at += 2) {
    const [first, delta, offset] = [1, 2, 3].map((column) => map.readUInt16BE(16 + column * stride + at));
    for (let code = first; code <= map.readUInt16BE(14 + at) && code < 0xffff; ++code) {
      const listed = offset ? map.readUInt16BE(16 + 3 * stride + at + offset + 2 * (code - first)) : code;
      if (listed) found.set(code, (listed + delta) & 0xffff);
    }
  }
  return found;
}
