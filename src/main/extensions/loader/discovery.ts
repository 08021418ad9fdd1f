import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { messageOf } from '#shared/errors.ts';

export const SCRIPT = /\.m?[jt]s$/i;
/** Declarations, window modules, tests, and whatever begins with a dot or an underscore. */
const NOT_AN_EXTENSION = /\.(d|window|test)\.m?[jt]s$|^[._]|^node_modules$/i;

/** Where an extension's code is: `NAME.ts` with `NAME.window.ts`, or `NAME/index.ts` with `NAME/window.ts`. */
export interface Found {
  readonly name: string;
  /** The path that led to it. */
  readonly path: string;
  /** Why it cannot be loaded. */
  readonly problem?: string;
  readonly main?: string;
  readonly window?: string;
}

/** Those in the folder by name, then those that were asked for, which take the place of their namesakes. */
export function findExtensions(folder: string | undefined, paths: readonly string[]): Found[] {
  const asked = [...new Set(paths.map((path) => resolve(path)))].flatMap((path) =>
    orProblem(path, () => [locateAsked(path)]),
  );
  const installed = folder ? orProblem(folder, () => inFolder(folder)) : [];
  return [...installed.filter(({ name }) => !asked.some((other) => other.name === name)), ...asked];
}

/** The likeliest first. TypeScript lets `./name.ts` be imported as `./name.js` or `./name`. */
export function scriptsMeantBy(path: string): string[] {
  return [path, path.replace(/\.js$/, '.ts'), `${path}.ts`, `${path}.js`];
}

/** One unreadable folder must not keep a project from opening. */
function orProblem(path: string, look: () => Found[]): Found[] {
  try {
    return look();
  } catch (error) {
    return [{ name: basename(path), path, problem: messageOf(error) }];
  }
}

function inFolder(folder: string): Found[] {
  return namesIn(folder)
    .filter((name) => !NOT_AN_EXTENSION.test(name))
    .map((name) => join(folder, name))
    .flatMap((path) => orProblem(path, () => [locate(path)].filter(hasCode)));
}

function locateAsked(path: string): Found {
  const found = locate(path);
  if (hasCode(found)) return found;
  const problem = existsSync(path)
    ? `${path} is not a .ts or .js file, or a folder with an index.ts or index.js`
    : `There is nothing at ${path}`;
  return { ...found, problem };
}

function hasCode({ main, window }: Found): boolean {
  return (main ?? window) !== undefined;
}

function locate(path: string): Found {
  if (isFolder(path))
    return { name: basename(path), path, main: scriptIn(path, 'index'), window: scriptIn(path, 'window') };
  const [folder, name] = [dirname(path), basename(path, extname(path))];
  if (!SCRIPT.test(path) || !namesIn(folder).includes(basename(path))) return { name, path };
  if (name === 'index')
    return { name: basename(folder), path, main: path, window: scriptIn(folder, 'window') };
  return { name, path, main: path, window: scriptIn(folder, `${name}.window`) };
}

function scriptIn(folder: string, stem: string): string | undefined {
  const name = namesIn(folder).findLast((each) => SCRIPT.test(each) && each.replace(SCRIPT, '') === stem);
  return name && join(folder, name);
}

function namesIn(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
