import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

export const LAUNCHER = resolve(import.meta.dirname, '../../bin/tickstone.js');

/** Starts the built `tickstone` in `folder`, which is also its home. `npm test` builds it first. */
export function startCli(folder, args, { command = [process.execPath, LAUNCHER], env = {} } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd: folder,
    env: {
      ...process.env,
      HOME: folder,
      TICKSTONE_HOME: join(folder, 'home'),
      DISPLAY: '',
      WAYLAND_DISPLAY: '',
      ...env,
    },
  });
  const exited = once(child, 'exit');
  // Windows cannot remove the working folder of a process that is still there.
  onTestFinished(async () => void (child.kill('SIGKILL'), await exited));
  child.stdin.on('error', () => {});
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  return {
    child,
    output,
    nextLine: async () => (await lines.next()).value,
    ended: once(child, 'close').then(([status]) => ({ status, ...output })),
  };
}

/** Runs it to its end, with `input` on standard input. */
export function runCli(folder, args, { input = undefined, ...options } = {}) {
  const { child, ended, nextLine } = startCli(folder, args, options);
  // Lines that are left unread would hold up its output.
  void (async () => {
    while ((await nextLine()) !== undefined);
  })();
  child.stdin.end(input);
  return ended;
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
