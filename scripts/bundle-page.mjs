// Bundles web/ and the three WebAssembly modules into one HTML file.
//
// usage: bundle-page.mjs BUILD_FOLDER PAGE VERSION NOTICE_FILE...
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

import { build } from 'esbuild';

const [buildFolder, pagePath, version, ...noticeFiles] = process.argv.slice(2);

/**
 * libdeflate packs about 5% more tightly than zlib, which serves where it is not installed.
 * @param {Buffer | string} content
 */
function gzipped(content) {
  const { status, stdout } = spawnSync('libdeflate-gzip', ['-12', '-c'], { input: content, maxBuffer: Infinity });
  return status === 0 ? stdout : gzipSync(content, { level: 9 });
}

/**
 * `built:NAME` is a product of the Emscripten build. `packed:PATH` is a file, gzipped and in base64.
 * @type {import('esbuild').Plugin}
 */
const embedding = {
  name: 'embedding',
  setup(bundler) {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: join(buildFolder, path.slice('built:'.length)) }));
    bundler.onResolve({ filter: /^packed:/ }, async ({ path, resolveDir, kind }) => {
      const file = await bundler.resolve(path.slice('packed:'.length), { resolveDir, kind });
      return { path: file.path, errors: file.errors, namespace: 'packed' };
    });
    bundler.onLoad({ filter: /./, namespace: 'packed' }, async ({ path }) => ({
      contents: gzipped(await readFile(path)),
      loader: 'base64',
    }));
  },
};

/**
 * @param {string} entry
 * @param {Record<string, string>} [define]
 */
async function bundle(entry, define = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: ['chrome95', 'firefox100', 'safari15'],
    plugins: [embedding],
    define,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

const script = await bundle('web/main.js', { WORKER_SCRIPT: JSON.stringify(await bundle('web/worker.js')) });
const notices = await Promise.all(noticeFiles.map((file) => readFile(file, 'utf8')));

/** @type {Record<string, string>} */
const parts = {
  script: `<script>${script}</script>`,
  scriptHash: createHash('sha256').update(script).digest('base64'),
  exporterScript: gzipped(await bundle('web/export-worker.js')).toString('base64'),
  exporterCode: gzipped(await readFile(join(buildFolder, 'exporter.wasm'))).toString('base64'),
  style: `<style>${await bundle('web/style.css')}</style>`,
  notices: notices.join('\n\n').replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  version,
};
const shell = await readFile('web/index.html', 'utf8');
await mkdir(dirname(pagePath), { recursive: true });
await writeFile(pagePath, shell.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
