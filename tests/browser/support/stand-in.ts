import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const PACKER = join(
  dirname(createRequire(import.meta.url).resolve('@msgpack/msgpack')),
  '../dist.umd/msgpack.min.js',
);

/** Starts the built main process, with the stand-in for Electron. */
export function forkMain(root, args, env) {
  const execArgv = ['--import', new URL('stand-in/hooks.js', import.meta.url).href];
  const { main } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return fork(join(root, main), args, { env, execArgv, serialization: 'advanced', silent: true });
}

/** The built desktop app under the stand-in, with its windows as pages of `context`. */
export async function launchStandIn({ context, root, env, args, onFault }) {
  const child = forkMain(root, args, env);
  child.stderr.pipe(process.stderr);
  const ended = once(child, 'close');
  const events = new EventEmitter();
  const pages = new Map();
  /** What the app has asked of the system, for a test that outlives it. */
  const asked = [];
  let calls = 0;

  /** Calls one of the stand-in's `controls`. */
  async function control(name, ...args) {
    const call = `call ${++calls}`;
    child.send({ call, name, args }, () => {});
    const [value, error] = await Promise.race([once(events, call), ended.then(() => [])]);
    if (error) throw error;
    return value;
  }

  child.on('message', async ({ call, value, error, asked: request, fault, load }) => {
    if (call) return events.emit(call, value, error);
    if (fault) return onFault(fault);
    if (request) return asked.push(request);
    const { id, address, preload } = load;
    // Playwright cannot use a crashed page again, so the window gets another.
    const crashed = pages.get(id);
    const page = await context.newPage();
    pages.set(id, page);
    await crashed?.close();
    page.on('crash', () => control('crash', id));
    page.on('close', () => pages.get(id) === page && control('close', id));
    await page.addInitScript(`${readFileSync(PACKER, 'utf8')};
      ((require) => {${preload}\n})((${rendererSide})(${id}, MessagePack));`);
    await page.goto(address);
    events.emit('page', page);
  });

  const nextPage = async () => {
    const [page] = await Promise.race([once(events, 'page'), ended.then(() => [])]);
    if (!page) throw new Error('The desktop app has stopped');
    return page;
  };
  await nextPage();
  return {
    control,
    nextPage,
    ended,
    asked,
    get page() {
      return pages.get(1);
    },
    newWindow: async () => (await Promise.all([nextPage(), control('click', 'New Window')]))[0],
    async quit() {
      await control('answer', 'Stop and Close');
      await control('quit');
      await ended;
      await Promise.all([...pages.values()].map((page) => page.close()));
    },
  };
}

/** Runs in the page, and returns the `require` of a sandboxed preload. */
function rendererSide(id, { encode, decode }) {
  const socket = Object.assign(new WebSocket(`ws://${location.host}/${id}`), { binaryType: 'arraybuffer' });
  const open = new Promise((resolve) => (socket.onopen = resolve));
  const listeners = new Map();
  let lastId = 0;

  socket.onmessage = ({ data }) => {
    const { id, value, channel, args } = decode(data);
    if (channel) return listeners.get(channel)({}, ...args);
    listeners.get(id)(value);
    listeners.delete(id);
  };
  const post = (message) => {
    const frame = encode(structuredClone(message), { ignoreUndefined: true, maxDepth: 4096 });
    // Unlike a real window, this page outlives the app for a moment.
    open.then(() => socket.readyState === WebSocket.OPEN && socket.send(frame));
  };
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => (window[name] = Object.freeze(api)) },
    // A test says where a file lies by giving it a `path`.
    webUtils: { getPathForFile: (file) => file.path ?? '' },
    ipcRenderer: {
      on: (channel, listener) => listeners.set(channel, listener),
      send: (channel, ...args) => post({ channel, args }),
      invoke: (channel, ...args) =>
        new Promise((resolve) => {
          listeners.set(++lastId, resolve);
          post({ id: lastId, channel, args });
        }),
    },
  };
  return (name) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
    return electron;
  };
}
