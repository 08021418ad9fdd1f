import { decode } from '@msgpack/msgpack';
import type { Method, Params, Push, Reply, Result, Transport } from '#shared/api/contract.ts';
import { MAX_REQUEST_BYTES, TOO_LARGE, type ClientFrame, type ServerFrame } from '#shared/api/wire.ts';
import { Listeners } from '#shared/listeners.ts';

const RETRY_MS = 500;
/** Where a tab keeps the path of its project, to come back to it after a reload or a lost connection. */
const PROJECT_KEY = 'tickstone.project';
const LOST: Reply<never> = { ok: false, error: { message: 'The connection to Tickstone was lost' } };

/** Talks to `tickstone serve`, and reconnects by itself. */
export class SocketTransport implements Transport {
  private readonly pushes = new Listeners<Push>();
  private readonly connections = new Listeners<boolean>();
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private socket: WebSocket | undefined;
  private lastId = 0;

  static async open(): Promise<SocketTransport> {
    const transport = new SocketTransport();
    if (!(await transport.connect())) throw new Error('the server does not answer. Is it still running?');
    return transport;
  }

  async request<M extends Method>(method: M, params: Params<M>): Promise<Reply<Result<M>>> {
    if (!this.socket) return LOST;
    const id = ++this.lastId;
    const frame = new TextEncoder().encode(JSON.stringify([id, method, params] satisfies ClientFrame));
    if (frame.length > MAX_REQUEST_BYTES) return TOO_LARGE;
    this.socket.send(frame);
    return new Promise((resolve) => this.waiting.set(id, resolve as (reply: Reply) => void));
  }

  onPush(listener: (push: Push) => void): () => void {
    return this.pushes.add(listener);
  }

  onConnection(listener: (connected: boolean) => void): () => void {
    return this.connections.add(listener);
  }

  private connect(): Promise<boolean> {
    const url = new URL('socket', document.baseURI.replace(/^http/, 'ws'));
    const project = sessionStorage.getItem(PROJECT_KEY);
    if (project !== null) url.searchParams.set('project', project);

    const socket = new WebSocket(url);
    socket.binaryType = 'arraybuffer';
    socket.onmessage = ({ data }) => this.receive(decode(data) as ServerFrame);
    return new Promise((resolve) => {
      socket.onclose = () => resolve(false);
      socket.onopen = () => {
        this.socket = socket;
        socket.onclose = () => void this.reconnect();
        resolve(true);
      };
    });
  }

  private async reconnect(): Promise<void> {
    this.socket = undefined;
    this.connections.emit(false);
    for (const resolve of this.waiting.values()) resolve(LOST);
    this.waiting.clear();
    do await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    while (!(await this.connect()));
    this.connections.emit(true);
  }

  private receive(frame: ServerFrame): void {
    if ('push' in frame) {
      if (frame.push.type === 'app') sessionStorage.setItem(PROJECT_KEY, frame.push.payload.project ?? '');
      return this.pushes.emit(frame.push);
    }
    this.waiting.get(frame.id)?.(frame.reply);
    this.waiting.delete(frame.id);
  }
}
