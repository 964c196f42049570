// Serves dist/index.html, and nothing else, on loopback.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const PAGE = new URL('../dist/index.html', import.meta.url);
const HOST = '127.0.0.1';

const server = createServer(async (request, response) => {
  const wanted = ['/', '/index.html'].includes(request.url?.split('?')[0] ?? '');
  const page = wanted && (await readFile(PAGE).catch(() => null));
  if (page) response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' }).end(page);
  else response.writeHead(404).end('Not found');
});

server.on('listening', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Serving graphfit at http://${HOST}:${port}/ (Ctrl+C stops it)`);
});
if (!process.env.PORT) server.once('error', () => server.listen(0, HOST));
server.listen(Number(process.env.PORT || 8000), HOST);
