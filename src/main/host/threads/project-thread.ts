import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Push, Reply } from '#shared/api/contract.ts';
import { messageOf } from '#shared/errors.ts';
import type { FromThread, ThreadData, ToThread } from './messages.ts';

/** The worker's module: `worker.ts` beside this file, or what the build made of it. */
export type WorkerEntry = string | URL;

/** Node would let short-lived objects take 192 MB, which long work soon fills. */
const YOUNG_HEAP_MB = 48;
/** In Electron all threads share 4 GB, and running out ends the app. A thread that meets its own limit ends alone. */
const ELECTRON_HEAP_MB = 3072;

type Task = ThreadData extends infer Each ? (Each extends unknown ? Omit<Each, 'port'> : never) : never;

/** One worker, seen from its host. Whatever becomes of it, every request gets a reply. */
export class ProjectThread {
  /** The reply to the thread's task: the project is open, or has been made. */
  readonly ready: Promise<Reply>;
  /** Resolves, with the reason, once the thread is gone. */
  readonly ended: Promise<string>;
  extensions: readonly string[] = [];
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private reason = "The project's thread has stopped";
  private gone = false;

  constructor(entry: WorkerEntry, task: Task, onPush: (connection: number, push: Push) => void) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.ready = new Promise((resolve) => this.waiting.set(0, resolve));
    this.worker = new Worker(entry, {
      workerData: { ...task, port: port2 },
      transferList: [port2],
      stdout: true,
      resourceLimits: {
        maxYoungGenerationSizeMb: YOUNG_HEAP_MB,
        ...(process.versions.electron && { maxOldGenerationSizeMb: ELECTRON_HEAP_MB }),
      },
    });
    // Standard output belongs to the command line's results, whatever an extension prints.
    this.worker.stdout.on('data', (text) => process.stderr.write(text));
    this.worker.on('error', (error) => (this.reason = `The project's thread failed: ${messageOf(error)}`));

    port1.on('message', (message: FromThread) => {
      if (message.type === 'push') return onPush(message.connection, message.push);
      if (message.type === 'extensions') return void (this.extensions = message.names);
      this.waiting.get(message.id)?.(message.reply);
      this.waiting.delete(message.id);
    });
    const drained = new Promise((resolve) => port1.once('close', resolve));
    const exited = new Promise((resolve) => this.worker.once('exit', resolve));
    this.ended = Promise.all([drained, exited]).then(() => {
      this.gone = true;
      for (const resolve of this.waiting.values()) resolve(this.failure());
      return this.reason;
    });
  }

  send(message: ToThread): void {
    this.port.postMessage(message);
  }

  request(request: Omit<ToThread & { type: 'request' }, 'type' | 'id'>): Promise<Reply> {
    if (this.gone) return Promise.resolve(this.failure());
    const id = ++this.lastId;
    this.send({ ...request, type: 'request', id });
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  async kill(reason = this.reason): Promise<void> {
    this.reason = reason;
    await this.worker.terminate();
    await this.ended;
  }

  private failure(): Reply {
    return { ok: false, error: { message: this.reason } };
  }
}
