import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Command } from 'commander';
import { messageOf, UserError } from '#shared/errors.ts';
import { ROOT } from '../project/installation.ts';
import { extensionOption, noExtensionsOption } from './options.ts';
import { serve, type ServeOptions } from './serve.ts';
import { report, stopped } from './terminal.ts';

/** An app that fails sooner than this never started: a library is missing, or the sandbox cannot be had. */
const STARTUP_MS = 10_000;
const SET_USER_ID = 0o4000;

export function addOpen(program: Command): void {
  program
    .argument('[PROJECT]', 'open the editor, on this project or world')
    .addOption(extensionOption())
    .addOption(noExtensionsOption())
    // They are refused below, where a mistyped subcommand can be named.
    .allowExcessArguments()
    .hook('preSubcommand', () => {
      if (program.opts().extension) program.error('error: --extension goes after the subcommand');
      if (!program.opts().extensions)
        program.error('error: --no-extensions is for the editor, and goes after serve');
    })
    .action(
      async (path: string | undefined, { extension = [], extensions }: ServeOptions, command: Command) => {
        if (path !== undefined && !existsSync(path)) {
          if (/^[\w-]+$/.test(path)) command.error(`error: "${path}" is neither a subcommand nor a project`);
          throw new UserError(`There is no project at ${resolve(path)}`);
        }
        if (command.args.length > 1) command.error('error: the editor opens one project at a time');
        try {
          await runDesktop([
            ...extension.map((each) => `--extension=${each}`),
            ...(extensions ? [] : ['--no-extensions']),
            ...(path ? [resolve(path)] : []),
          ]);
        } catch (error) {
          if (stopped.aborted) return;
          report(`The desktop app cannot run here: ${messageOf(error)}. Serving the same editor instead.`);
          await serve(path, { extension, extensions });
        }
      },
    );
}

/** Resolves when the app has been quit. Rejects, with the reason, if it cannot start. */
async function runDesktop(args: readonly string[]): Promise<void> {
  // Asked first, because finding Electron downloads it.
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) throw new Error('there is no display');

  const [executable, ...own] = process.versions.electron ? [process.execPath] : [await findElectron(), ROOT];
  const started = performance.now();
  // An editor's built-in terminal may have set this, and it would make Electron plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(executable, [...own, ...args], { env, stdio: ['ignore', 2, 2], signal: stopped });
  const [status, signal] = await once(child, 'exit');
  if (status === 0) return;
  if (performance.now() - started < STARTUP_MS)
    throw new Error(`Electron stopped at once (${signal ?? status})${sandboxAdvice(executable)}`);
  process.exitCode = 1;
}

/** Where a system refuses user namespaces, Chromium's sandbox needs its helper to run as root. */
function sandboxAdvice(executable: string): string {
  const helper = resolve(executable, '..', 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || stats.mode & SET_USER_ID) return '';
  const cure = `sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`;
  return `. Some systems, such as Ubuntu 24.04, refuse its sandbox until you run \`${cure}\``;
}

/** The `electron` package gives its program's path, and fetches it the first time. Its chatter is kept off our output. */
async function findElectron(): Promise<string> {
  const require = createRequire(import.meta.url);
  const folders = require.resolve.paths('electron') ?? [];
  const folder = folders.map((modules) => resolve(modules, 'electron')).find(existsSync);
  if (!folder) throw new Error('the electron package is not installed beside Tickstone');

  if (!existsSync(resolve(folder, 'path.txt'))) report('Looking for Electron, which is downloaded once…');
  const ask = promisify(execFile)(process.execPath, ['-p', "require('./')"], {
    cwd: folder,
    signal: stopped,
  });
  const executable = (await ask.catch(() => undefined))?.stdout.trim().split('\n').at(-1);
  if (executable && existsSync(executable)) return executable;
  throw new Error("Electron's program could not be downloaded");
}
