import { encode } from '@msgpack/msgpack';
import type { RawData, WebSocket } from 'ws';
import { z } from 'zod';
import type { ClientFrame, ServerFrame } from '#shared/api/wire.ts';
import { messageOf, toErrorData } from '#shared/errors.ts';
import { AppWindow } from '../host/app-window.ts';
import type { App } from '../host/app.ts';

/** A client with this many replies still to take is not read from until it has caught up. */
const MAX_UNANSWERED = 64;
/** A client that has not answered one ping by the next has vanished. */
const PING_MS = 30_000;
/** How long a project stays open, and its work goes on, for a tab that may only be reloading. */
const LINGER_MS = 10_000;
const MALFORMED = 1007;
/** Tags may nest 512 deep, and each level of them is more than one here. */
const PACKING = { ignoreUndefined: true, maxDepth: 2048 };

const frameSchema = z.tuple([z.int(), z.string(), z.unknown()]);

/** Makes a WebSocket one of the app's windows, which starts on `project`. */
export function serveSocket(app: App, socket: WebSocket, project: string | null): void {
  const send = (frame: ServerFrame): Promise<void> =>
    new Promise((resolve) => socket.send(encode(frame, PACKING), () => resolve()));
  const window = new AppWindow(app, (push) => send({ push }));
  const backlog: ClientFrame[] = [];
  let room = 0;
  let alive = true;

  function advance(): void {
    for (let frame; room > 0 && (frame = backlog.shift()); room--) void answer(frame);
    if (backlog.length > 0) socket.pause();
    else socket.resume();
  }

  async function answer([id, method, params]: ClientFrame): Promise<void> {
    const reply = await window.request(method, params);
    await send({ id, reply }).catch((error) => send({ id, reply: { ok: false, error: toErrorData(error) } }));
    alive = true;
    room++;
    advance();
  }

  const heartbeat = setInterval(() => {
    // A paused socket's pong cannot be heard, and it may only be waiting for a long job.
    if (!alive && (!socket.isPaused || socket.bufferedAmount > 0)) return socket.terminate();
    alive = false;
    socket.ping();
  }, PING_MS);

  socket.on('pong', () => (alive = true));
  socket.on('message', (data) => {
    const frame = parseFrame(data);
    if (!frame) return socket.close(MALFORMED, 'A request is [id, method, params] in JSON');
    backlog.push(frame);
    advance();
  });
  // `ws` closes the socket itself after an error, with the status that names the cause.
  socket.on('error', () => {});
  socket.on('close', () => {
    clearInterval(heartbeat);
    backlog.length = 0;
    void window.close(LINGER_MS);
  });

  window
    .show(project)
    .catch((error) => window.push({ type: 'notice', payload: { level: 'error', text: messageOf(error) } }))
    .finally(() => {
      room = MAX_UNANSWERED;
      advance();
    });
}

function parseFrame(data: RawData): ClientFrame | undefined {
  try {
    return frameSchema.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}
