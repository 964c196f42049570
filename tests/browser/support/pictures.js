import { PNG } from 'pngjs';

export const decode = (png) => PNG.sync.read(png);

function brightness({ data, width }, x, y) {
  const at = 4 * (y * width + x);
  return (data[at] + data[at + 1] + data[at + 2]) / 3;
}

/** The mean brightness in each cell of a grid, which forgives differences of size and anti-aliasing. */
function cells(picture, columns, rows) {
  const sums = Array.from({ length: columns * rows }, () => ({ sum: 0, count: 0 }));
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const cell = sums[Math.floor((y * rows) / picture.height) * columns + Math.floor((x * columns) / picture.width)];
      cell.sum += brightness(picture, x, y);
      cell.count++;
    }
  }
  return sums.map(({ sum, count }) => sum / count);
}

/** The difference of two PNGs as a share of their ink: 0 for the same picture, 1 if no ink coincides. */
export function difference(first, second, columns = 60, rows = 40) {
  const [a, b] = [first, second].map((png) => cells(decode(png), columns, rows));
  const total = (values) => values.reduce((sum, value) => sum + value, 0);
  return total(a.map((value, i) => Math.abs(value - b[i]))) / total([...a, ...b].map((value) => 255 - value));
}

/** How many pixels pass a test of their red, green and blue. */
export function countPixels(png, passes) {
  const { data } = decode(png);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += passes(data[at], data[at + 1], data[at + 2]) ? 1 : 0;
  return count;
}

export const isDark = (red, green, blue) => red + green + blue < 240;
export const isAccent = (red, green, blue) => blue > 180 && red < 110 && green < 140;

/** A screenshot of a control, with `margin` pixels round it. */
export async function pictureOf(app, name, margin = 0) {
  const { x, y, width, height } = await app.control(name);
  const [left, top, right, bottom] = [x - margin, y - margin, x + width + margin, y + height + margin].map(Math.round);
  return app.page.screenshot({ clip: { x: left, y: top, width: right - left, height: bottom - top } });
}

/** Runs `measure` in a new tab that shows only the SVG. */
export async function withSvg(context, svg, measure) {
  const tab = await context.newPage();
  await tab.setContent(`<body style="margin: 0">${svg.replace(/^<\?xml.*?>/, '')}`);
  return measure(tab).finally(() => tab.close());
}

/** How many texts the vertices hold as the browser renders them, and those that are not inside their shape. */
export function textsOutsideBoxes(context, svg) {
  return withSvg(context, svg, (tab) =>
    tab.evaluate(() => {
      const texts = [...document.querySelectorAll('.vertex text')];
      const outside = texts.filter((text) => {
        const box = text.closest('.vertex').querySelector('rect, ellipse').getBBox();
        const ink = text.getBBox();
        // A text's box is as high as its font's tallest line, which may be far more than its ink.
        const baseline = text.y.baseVal[0].value;
        const size = Number(text.getAttribute('font-size'));
        const across = ink.x >= box.x && ink.x + ink.width <= box.x + box.width;
        return !across || baseline - 0.72 * size < box.y || baseline + 0.2 * size > box.y + box.height;
      });
      return { count: texts.length, outside: outside.map((text) => text.textContent) };
    }),
  );
}
