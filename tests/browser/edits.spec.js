import { expect, medianMove, nodeOf, stops, test } from './support/fixtures.js';

test.use({ contextOptions: { reducedMotion: 'no-preference' } });

/** To a place on the page, in points. */
async function dragVertex(app, id, x, y, pageWidth) {
  const sheet = await app.control('sheet');
  const from = await app.locate(`vertex:${id}`);
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.rest();
  await app.page.mouse.move(sheet.x + (x * sheet.width) / pageWidth, sheet.y + (y * sheet.width) / pageWidth, { steps: 3 });
  await app.rest();
  await app.page.mouse.up();
  await app.frames(5);
  await app.finished();
}

test('must-show, never-show and rename leave the rest still, and each is undone and redone', async ({ crowded: app }) => {
  const first = await app.drawing();
  const figures = [await app.svg()];
  const wanted = ['s60', 's59', 's58'].find((id) => !nodeOf(first, id));
  await app.click('panel=list', 'sort=weight', `row:${wanted}`, 'must-show');
  const second = await app.drawing();
  expect(nodeOf(second, wanted)).toBeDefined();
  expect(medianMove(first, second)).toBeLessThan(10);
  figures.push(await app.svg());

  await app.click('vertex:s1', 'never-show');
  expect(nodeOf(await app.drawing(), 's1')).toBeUndefined();
  figures.push(await app.svg());

  await app.click('vertex:s2');
  await app.type('rename', 'Harbour <&>');
  await app.keys('Escape');
  figures.push(await app.svg());
  expect(figures[3]).toContain('>Harbour &lt;&amp;&gt;<');

  for (const step of [2, 1, 0]) {
    await app.keys('Control+z');
    expect(await app.svg()).toBe(figures[step]);
  }
  await app.keys('Control+Shift+z', 'Control+y');
  await app.click('redo');
  expect(await app.svg()).toBe(figures[3]);
  await app.click('filter=edited', 'clear-edits');
  expect(nodeOf(await app.drawing(), 's1')).toBeDefined();
});

test('a dragged vertex is pinned where it is dropped, and pins that collide get a message', async ({ crowded: app }) => {
  const { width } = (await app.drawing()).page;
  await dragVertex(app, 's1', 70, 60, width);
  await app.click('rearrange');
  const pinned = nodeOf(await app.drawing(), 's1');
  expect(Math.hypot(pinned.x - 70, pinned.y - 60)).toBeLessThan(1.5);

  await dragVertex(app, 's2', 72, 61, width);
  expect((await app.control('notes')).text).toMatch(/pin/i);
  const [a, b] = await app.drawing().then((drawing) => ['s1', 's2'].map((id) => nodeOf(drawing, id)));
  expect(!a || !b || 2 * Math.abs(a.x - b.x) >= a.width + b.width || 2 * Math.abs(a.y - b.y) >= a.height + b.height).toBe(true);
});

test("focus draws one vertex's neighbourhood", async ({ app }) => {
  await app.load(stops(40));
  const ids = async () => (await app.drawing()).nodes.map((node) => node.id).sort();
  await app.click('vertex:s10', 'focus');
  expect(await ids()).toEqual(['s10', 's11', 's20', 's21', 's5', 's9']);
  await app.click('focus-steps=2');
  expect(await ids()).toContain('s40');
  await app.click('unfocus');
  expect(await ids()).toHaveLength(40);
});

test('another arrangement is animated, and improving further loses nothing', async ({ crowded: app, page }) => {
  const first = await app.drawing();
  await app.click('rearrange');
  const second = await app.drawing();
  expect(medianMove(first, second)).toBeGreaterThan(10);

  // With a clock that moves on only by frames, so that a slow machine cannot skip the animation.
  const places = await page.evaluate(async () => {
    let now = performance.now();
    performance.now = () => now;
    dispatchEvent(new KeyboardEvent('keydown', { key: 'z', ctrlKey: true }));
    const seen = new Set();
    for (let frame = 0; frame < 8; frame++, now += 80) {
      await new Promise(requestAnimationFrame);
      const { x, y } = window.graphfitControls().controls['vertex:s1'];
      seen.add(`${x} ${y}`);
    }
    delete performance.now;
    return seen.size;
  });
  expect(places).toBeGreaterThan(3);
  await app.finished();
  expect(await app.drawing()).toEqual(first);

  const score = async () => (await app.status.textContent()).match(/\d+(?=%)/g).reduce((a, b) => a * b);
  const before = await score();
  const fitted = (await app.marks()).final;
  await app.click('improve');
  expect((await app.marks()).final).toBeGreaterThan(fitted);
  expect(await score()).toBeGreaterThan(before * 0.95);
});

test('marks on the vertices and edges of a network move nothing, and are undone and cleared', async ({ app }) => {
  await app.load(stops(12));
  const [plain, figure] = [await app.drawing(), await app.svg()];
  await app.click('vertex:s3', 'mark=blue');
  const withVertex = await app.svg();
  expect(withVertex).toMatch(/id="vertex-2" class="vertex"><rect [^>]*stroke="#0066be"/);
  await app.click(`edge:${plain.edges[0].source}->${plain.edges[0].target}`, 'mark=red');
  expect(await app.svg()).toMatch(/id="edge-0" class="edge"><path [^>]*stroke="#c81e28"/);
  expect(await app.drawing()).toEqual(plain);
  await app.keys('Control+z');
  expect(await app.svg()).toBe(withVertex);
  await app.click('panel=look', 'clear-highlights');
  expect(await app.svg()).toBe(figure);
});
