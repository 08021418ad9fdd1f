import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocketServer } from 'ws';
import { emit, onlyWhen, windows } from './app.js';

export const ORIGIN = 'tickstone://app';
export const handlers = new Map();
let servePage;

export const pack = (message) => encode(structuredClone(message), { ignoreUndefined: true, maxDepth: 4096 });

export const protocol = {
  registerSchemesAsPrivileged: onlyWhen(false),
  handle: onlyWhen(true, (_scheme, handler) => (servePage = handler)),
};

export const ipcMain = Object.assign(new EventEmitter(), {
  handle: (channel, handler) => handlers.set(channel, handler),
});

const server = createServer(async (request, response) => {
  const answer = await servePage(new Request(ORIGIN + request.url));
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.bytes());
});

/** Not awaited here, since libraries `require` this module. */
export const port = once(server.listen(0, '127.0.0.1'), 'listening').then(() => server.address().port);

new WebSocketServer({ server }).on('connection', (socket, request) => {
  const contents = windows.get(Number(request.url.slice(1))).webContents;
  contents.socket = socket;
  contents.crashed = false;
  emit(contents, 'did-navigate');
  socket.on('message', async (data) => {
    const { id, channel, args } = decode(data);
    const event = { sender: contents, senderFrame: { origin: ORIGIN, parent: null } };
    if (id === undefined) ipcMain.emit(channel, event, ...args);
    else socket.send(pack({ id, value: await handlers.get(channel)(event, ...args) }));
  });
});
