// Playwright drives only its own build of WebKit. This speaks WebDriver to the system's WebKitGTK.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

import { findProgram, virtualDisplay } from './browsers.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * @param {string} url
 * @param {string} method
 * @param {object} [body]
 */
async function ask(url, method, body) {
  const { value } = await (await fetch(url, { method, body: body && JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/**
 * As much of Playwright's Page as GraphfitPage needs.
 * @param {string} session
 */
function pageOf(session) {
  const post = (path, body = {}) => ask(session + path, 'POST', body);
  const point = (x, y, ...then) => post('/actions', {
    actions: [{ type: 'pointer', id: 'mouse', actions: [{ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }, ...then] }],
  });
  return {
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    evaluate: (script, argument = null) => post('/execute/sync', { script: `return (${script})(arguments[0])`, args: [argument] }),
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`, 'GET'), 'base64'),
    mouse: {
      move: point,
      click: (x, y) => point(x, y, { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    },
    keyboard: {
      type: (text) => post('/actions', {
        actions: [{ type: 'key', id: 'keys', actions: [...text].flatMap((value) => [{ type: 'keyDown', value }, { type: 'keyUp', value }]) }],
      }),
    },
  };
}

/** @param {(page: ReturnType<typeof pageOf>) => Promise<void>} use */
export async function withWebKit(use) {
  const [display, port] = await Promise.all([virtualDisplay(), freePort()]);
  const env = { ...process.env, ...display.env, GDK_BACKEND: 'x11' };
  // In a group of its own, so that the browser ends with it.
  const driver = spawn(findProgram('WebKitWebDriver'), [`--port=${port}`], { env, stdio: 'ignore', detached: true });
  try {
    const address = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 300 && !(await ask(`${address}/status`, 'GET').catch(() => false)); tries++) await pause(100);
    const { sessionId } = await ask(`${address}/session`, 'POST', { capabilities: { alwaysMatch: { timeouts: { script: 170_000 } } } });
    await ask(`${address}/session/${sessionId}/window/rect`, 'POST', { x: 0, y: 0, width: 1200, height: 850 });
    await use(pageOf(`${address}/session/${sessionId}`));
  } finally {
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
    display.stop();
  }
}
