import { readFileSync } from 'node:fs';

import { expect, test } from './support/fixtures.js';

const stored = (name) => readFileSync(new URL(`../first-release/${name}`, import.meta.url), 'utf8');

/** Runs in the page. */
function storeAutosave(json) {
  const bytes = (text) => new TextEncoder().encode(text);
  const withBytes = (_, part) => (part.Uint8Array ? bytes(part.Uint8Array) : part.ArrayBuffer ? bytes(part.ArrayBuffer).buffer : part);
  const { database, version, store, key, value } = JSON.parse(json, withBytes);
  const opening = indexedDB.open(database, version);
  opening.onupgradeneeded = () => opening.result.createObjectStore(store);
  return new Promise((resolve) => {
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(store, 'readwrite');
      transaction.objectStore(store).put(value, key);
      transaction.oncomplete = () => resolve();
    };
  });
}

test('an autosave of the first release opens with its figure, its edits and its input', async ({ app, page }) => {
  await page.evaluate(storeAutosave, stored('autosave.json'));
  await page.reload();
  await expect(app.status).toContainText('Showing');
  await app.finished();
  expect(await app.svg()).toBe(stored('autosave.svg'));

  await app.click('panel=data', 'more-input');
  await app.choose('count', 'visits');
  await expect(app.status).toContainText('Counted in visits');
  expect(await app.svg()).toContain('>Heat the water<');
});
