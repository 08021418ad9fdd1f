import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { App } from '../host/app.ts';
import { userFolders } from '../project/folders.ts';
import { isProject, nameForImport } from '../project/project-paths.ts';
import { extensionOption, noExtensionsOption, wholeNumber } from './options.ts';
import { print, report, showPush, stopped } from './terminal.ts';

export interface ServeOptions {
  readonly port?: number;
  readonly extension?: string[];
  /** False for `--no-extensions`. */
  readonly extensions?: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the editor on loopback, and print its address')
    .argument('[PROJECT]')
    .option('--port <N>', 'the port to listen on (default: 0, any free one)', wholeNumber(65535))
    .addOption(extensionOption())
    .addOption(noExtensionsOption())
    .action(serve);
}

/** Serves until it is stopped. */
export async function serve(
  given: string | undefined,
  { port = 0, extension, extensions }: ServeOptions,
): Promise<void> {
  // The other subcommands start sooner without the server's libraries.
  const [{ App }, { startServer }] = await Promise.all([import('../host/app.ts'), import('./server.ts')]);
  const app = new App(userFolders(), { extensions: extension, withoutExtensions: extensions === false });
  try {
    // It is held for as long as the server runs, so its clock and its jobs do not depend on a tab.
    const hold =
      given === undefined ? undefined : await app.projects.hold(await projectFor(app, resolve(given)));
    const server = await startServer(app, port, hold?.path ?? null);
    await print(`${server.url}\n`);
    report('Open that address in a browser. Ctrl-C stops the server.');
    if (!stopped.aborted) await once(stopped, 'abort');
    server.close();
  } finally {
    await app.close();
  }
}

/** As in the editor, a world or a schematic is opened by importing it. */
async function projectFor(app: App, source: string): Promise<string> {
  if (!existsSync(source) || isProject(source)) return source;
  const progress = { onPush: showPush, signal: stopped };
  const { path, warnings } = await app.make(nameForImport(source), { kind: 'import', source }, progress);
  for (const warning of warnings) report(`warning: ${warning}`);
  report(`Imported into ${path}`);
  return path;
}
