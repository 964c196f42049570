import { readFileSync } from 'node:fs';

import { expect, test } from './support/fixtures.js';

const stored = (name) => readFileSync(new URL(`../first-release/${name}`, import.meta.url), 'utf8');

/** Runs in the page. The names and the record's shape are those of the first release. */
function storeAutosave({ project, source }) {
  const bytes = (text) => new TextEncoder().encode(text);
  const work = { project: bytes(project), sources: [{ name: 'tea.csv', bytes: bytes(source).buffer }] };
  const opening = indexedDB.open('graphfit', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('autosave');
  return new Promise((resolve) => {
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('autosave', 'readwrite');
      transaction.objectStore('autosave').put(work, 'work');
      transaction.oncomplete = () => resolve();
    };
  });
}

test('an autosave of the first release opens with its figure, its edits and its input', async ({ app, page }) => {
  await page.evaluate(storeAutosave, { project: stored('projects/tea.graphfit'), source: stored('tea.csv') });
  await page.reload();
  await expect(app.status).toContainText('Showing');
  await app.finished();
  expect(await app.svg()).toBe(stored('projects/tea.svg'));

  await app.click('panel=data', 'more-input');
  await app.choose('count', 'visits');
  await expect(app.status).toContainText('Counted in visits');
  expect(await app.svg()).toContain('>Heat the water<');
});
