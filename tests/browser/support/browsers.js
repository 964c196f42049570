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

/** For Playwright's launch(): the system's Chromium, with WebGL in software. */
export function chromiumOptions() {
  return {
    executablePath: findProgram('chromium', 'chromium-browser', 'google-chrome'),
    args: ['--enable-unsafe-swiftshader', '--disable-background-networking'],
  };
}
