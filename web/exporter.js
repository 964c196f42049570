// Runs the engine's exports. Their code and fonts lie packed at the end of the page until the first is asked for.
import { unpack } from './unpack.js';

/** @type {Promise<{script: string, code: WebAssembly.Module}> | undefined} */
let unpacking;

async function unpackExporter() {
  if (document.readyState === 'loading') await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  const [script, code] = await Promise.all(
    ['exporter-script', 'exporter-code'].map((id) => unpack(document.getElementById(id)?.textContent ?? '')),
  );
  return { script: URL.createObjectURL(new Blob([script], { type: 'text/javascript' })), code: await WebAssembly.compile(code) };
}

/**
 * @param {Bytes} project Wire bytes.
 * @param {string} format A name from src/engine/exports.cpp.
 * @param {(share: number) => void} [onProgress] Not called for a quick export.
 * @returns {Promise<{bytes: Bytes, warning: string}>}
 */
export async function runExport(project, format, onProgress) {
  const { script, code } = await (unpacking ??= unpackExporter());
  const worker = new Worker(script);
  worker.postMessage({ code, project, format });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if ('progress' in data) onProgress?.(data.progress);
      else if ('error' in data) reject(new Error(data.error));
      else resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error('The export crashed. Your work is intact.'));
    };
  }).finally(() => worker.terminate());
}
