// A Worker that writes one export. Its only message holds the exporter's compiled code and the job.
import createExporter from 'built:exporter.mjs';

import { instantiate } from './wasm.js';

const REPORT_INTERVAL_MS = 500;

addEventListener('message', async ({ data: { code, project, format } }) => {
  let lastReport = performance.now();
  /** @param {number} progress */
  function reportProgress(progress) {
    if (performance.now() - lastReport < REPORT_INTERVAL_MS) return;
    lastReport = performance.now();
    postMessage({ progress });
  }

  try {
    const exporter = /** @type {Exporter} */ (await instantiate(createExporter, code));
    let warning = '';
    const outcome = exporter.write(project, format, reportProgress, (text) => (warning = text));
    if (typeof outcome === 'string') postMessage({ error: outcome });
    else postMessage({ bytes: outcome, warning }, { transfer: [outcome.buffer] });
  } catch (error) {
    reportError(error);
  }
});
