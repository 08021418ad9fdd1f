// `npm run dev [-- ARGS]` runs `tickstone ARGS` with the window's modules served by Vite, which swaps them as they
// are edited. An edit to anything else in src/ starts `tickstone` again.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { join, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { createServer, mergeConfig, type ProxyOptions } from 'vite';
import config from '../electron.vite.config.ts';

const ROOT = join(import.meta.dirname, '..');
const HOST = '127.0.0.1';
const PORT = Number(process.env.TICKSTONE_DEV_PORT ?? 5173);
const RESTARTS = ['main', 'preload', 'shared'].map((layer) => join(ROOT, 'src', layer) + sep);
/** Saving or checking out touches several files at once. */
const SETTLE_MS = 200;

/** It guards the way through Vite as a server's token does, and outlasts each server, so that a tab stays open. */
const secret = randomBytes(24).toString('hex');
/** Where `tickstone` is serving, unless it has opened the desktop app. */
let served: URL | undefined;
let isServing = false;
let proxied: ProxyOptions;

const proxy: ProxyOptions = {
  target: `http://${HOST}:0`,
  ws: true,
  configure: (_proxy, options) => (proxied = options),
  // A tab tries again by itself, so a restart need not fill the terminal with errors.
  bypass: () => (isServing ? undefined : false),
  rewrite: (path) => path.replace(secret, served?.searchParams.get('token') ?? ''),
};
const vite = await createServer(
  mergeConfig(config.renderer ?? {}, {
    configFile: false,
    root: join(ROOT, 'src', 'renderer'),
    clearScreen: false,
    server: {
      host: HOST,
      port: PORT,
      strictPort: true,
      // The desktop app's pages come from its own scheme, and could not tell where Vite is.
      ws: { host: HOST, clientPort: PORT },
      proxy: { [`^/${secret}/(socket|extensions/)`]: proxy },
    },
  }),
);
await vite.listen();

function start(inspect: string[], args: string[]): ChildProcess {
  const child = spawn(process.execPath, [...inspect, join(ROOT, 'src/main/cli/main.ts'), ...args], {
    env: { ...process.env, TICKSTONE_DEV_SERVER: `http://${HOST}:${PORT}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface(child.stdout).on('line', (line) => {
    if (!line.startsWith('http:')) return console.log(line);
    served = new URL(line);
    proxied.target = served.origin;
    isServing = true;
    console.log(`http://${HOST}:${PORT}/${secret}/`);
    vite.ws.send({ type: 'full-reload' });
  });
  return child;
}

const isInspect = (arg: string): boolean => arg.startsWith('--inspect');
const given = process.argv.slice(2);
const launch = (): ChildProcess =>
  start(
    given.filter(isInspect),
    given.filter((arg) => !isInspect(arg)),
  );
let running = launch();

async function restart(): Promise<void> {
  isServing = false;
  if (running.kill()) await once(running, 'exit');
  // Node runs the source as it is, but Electron runs the build.
  if (!served) spawnSync(process.execPath, [join(ROOT, 'scripts/prepare.js')], { stdio: 'inherit' });
  running = launch();
}

let restarts = Promise.resolve();
let timer: NodeJS.Timeout | undefined;
vite.watcher.add(RESTARTS).on('change', (path) => {
  if (path.endsWith('.test.ts') || !RESTARTS.some((folder) => path.startsWith(folder))) return;
  clearTimeout(timer);
  timer = setTimeout(() => (restarts = restarts.then(restart)), SETTLE_MS);
});
process.on('exit', () => running.kill());
