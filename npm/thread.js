// A thread that helps with a layout's runs.
import { workerData } from 'node:worker_threads';

import createCommand from 'built:command.mjs';

import { instantiate } from '../web/wasm.js';
import { takeRuns } from './node/runs.js';

const { code, work, port } = workerData;
const calls = /** @type {Calls} */ (await instantiate(createCommand, code));
takeRuns(calls, work, (run, outcome) => port.postMessage({ run, outcome }));
port.close();
