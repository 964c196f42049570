import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';

import { instantiate } from '../../../web/wasm.js';

/** A module of the Workers under Node. web/types.d.ts describes them as Engine and Exporter. */
export async function loadEngine(buildFolder = 'build/wasm', name = 'engine') {
  const { default: create } = await import(pathToFileURL(`${buildFolder}/${name}.mjs`));
  return instantiate(create, await WebAssembly.compile(await readFile(`${buildFolder}/${name}.wasm`)));
}
