import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found) throw new Error(`None of these is installed: ${names.join(', ')}.`);
  return found;
}

/**
 * For Playwright's launch(): the system's Chromium, with WebGL in software. Its headless shell comes first, as the full
 * browser spends seconds on each new window.
 * @param {string[]} flags
 */
export function chromiumOptions(...flags) {
  return {
    executablePath: findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
    args: ['--enable-unsafe-swiftshader', '--disable-background-networking', ...flags],
  };
}

/** On Linux, Firefox and WebKit have WebGL only with a display. */
export async function virtualDisplay() {
  if (process.platform !== 'linux') return { env: {}, stop() {} };
  const server = spawn(findProgram('Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24']);
  const [number] = await once(server.stdout, 'data');
  return { env: { DISPLAY: `:${String(number).trim()}` }, stop: () => server.kill() };
}
