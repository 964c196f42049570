import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';

import { instantiate } from '../../../web/wasm.js';

/** The Workers' engine module under Node. web/types.d.ts describes it as Engine. */
export async function loadEngine(buildFolder = 'build/wasm') {
  const { default: create } = await import(pathToFileURL(`${buildFolder}/engine.mjs`));
  return instantiate(create, await WebAssembly.compile(await readFile(`${buildFolder}/engine.wasm`)));
}
