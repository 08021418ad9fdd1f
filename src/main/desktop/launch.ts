import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { app } from 'electron';

/** What the app was started for. */
export interface Launch {
  readonly paths: readonly string[];
  readonly extensions: readonly string[];
  readonly withoutExtensions: boolean;
}

const OPTIONS = {
  extension: { type: 'string', multiple: true },
  'no-extensions': { type: 'boolean' },
} as const;

/** Other switches are Chromium's. A Linux file manager may give a file as a URL. */
export function parseLaunch(): Launch {
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options: OPTIONS, strict: false });
  const toPath = (given: string): string =>
    given.startsWith('file://') ? fileURLToPath(given) : resolve(given);
  return {
    // Run from a checkout, Electron's first argument that is no switch names the app itself.
    paths: positionals.slice(process.defaultApp ? 1 : 0).map(toPath),
    extensions: (values.extension ?? []).filter((value) => typeof value === 'string').map(toPath),
    withoutExtensions: values['no-extensions'] === true,
  };
}

/** Has the app start again once it has quit. */
export function relaunchWithoutExtensions(projects: readonly string[]): void {
  app.relaunch({
    // An AppImage's own program is gone by then, with the folder that it was mounted on.
    execPath: process.env.APPIMAGE ?? process.execPath,
    args: [...(process.defaultApp ? [app.getAppPath()] : []), '--no-extensions', ...projects],
  });
}
