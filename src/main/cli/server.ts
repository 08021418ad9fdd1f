import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { MAX_REQUEST_BYTES } from '#shared/api/wire.ts';
import { messageOf, UserError } from '#shared/errors.ts';
import type { App } from '../host/app.ts';
import { fetchPage, page, type SitePage } from '../host/site.ts';
import { serveSocket } from './socket.ts';

interface EditorServer {
  /** The editor's address, with the access token. */
  readonly url: string;
  close(): void;
}

/** Any port will do, since a tunnel may lead here from another. Any other name is DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/**
 * Serves the editor on loopback. The page is at `/?token=T` and all that it loads is under `/T/`.
 * There is no cookie, which a browser would hand to every other port of the machine.
 */
export async function startServer(app: App, port: number, project: string | null): Promise<EditorServer> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });

  async function answer(request: IncomingMessage): Promise<SitePage> {
    const admitted = admit(request, token);
    if ('status' in admitted) return admitted;
    if (request.method !== 'GET' && request.method !== 'HEAD') return page(405, 'Only GET is allowed');
    if (admitted.path !== '') return fetchPage(app, admitted.path);
    const index = await fetchPage(app, 'index.html');
    return { ...index, body: String(index.body).replace('<head>', `<head><base href="/${token}/" />`) };
  }

  const server = createServer((request, response) => {
    void answer(request)
      .catch((error) => page(500, messageOf(error)))
      .then(({ status, headers, body }) => response.writeHead(status, headers).end(body));
  });
  server.on('upgrade', (request, stream, head) => {
    const admitted = admit(request, token);
    if ('status' in admitted || admitted.path !== 'socket') {
      stream.on('error', () => stream.destroy());
      return void stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
    }
    const wanted = admitted.query.get('project') ?? project;
    sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(app, socket, wanted || null));
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    const why = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new UserError(`Port ${port} ${why}. Choose another with --port, or 0 for any free one.`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}

/** What the request asks for, or else its refusal. */
function admit(request: IncomingMessage, token: string): { path: string; query: URLSearchParams } | SitePage {
  const { host = '', origin } = request.headers;
  if (!LOOPBACK_HOST.test(host)) return page(403, 'Tickstone answers only at a loopback address');
  if (origin !== undefined && origin !== `http://${host}`)
    return page(403, 'Other sites may not use Tickstone');

  const url = URL.parse(`http://localhost${request.url}`);
  const [first = '', ...rest] = url?.pathname.slice(1).split('/') ?? [];
  const [given, expected] = [first || url?.searchParams.get('token') || '', token].map((text) =>
    Buffer.from(text),
  );
  if (!url || given.length !== expected.length || !timingSafeEqual(given, expected)) {
    return page(403, 'Open the whole address that `tickstone serve` printed, with its token');
  }
  return { path: rest.join('/'), query: url.searchParams };
}
