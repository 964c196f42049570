import { readFile } from 'node:fs/promises';

import createCommand from 'built:command.mjs';

import { instantiate } from '../../web/wasm.js';
import * as files from './files.js';
import { runOnThreads } from './runs.js';

/** @returns {Promise<Started>} */
export async function startInNode() {
  const code = await WebAssembly.compile(await readFile(new URL('./command.wasm', import.meta.url)));
  /** @type {CommandHost} */
  const host = {
    ...files,
    runLayouts: (problem, count, threads) => runOnThreads(code, calls, problem, count, threads),
    environment: (name) => process.env[name] ?? '',
    cpuSeconds: () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6,
    peakBytes: () => process.resourceUsage().maxRSS * 1024,
  };
  const calls = /** @type {Calls} */ (await instantiate(createCommand, code, { host }));
  return { calls, host };
}
