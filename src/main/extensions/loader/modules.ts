// Node strips types only outside node_modules, and never forgets a module. These hooks fix both for extensions.
import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { registerHooks, stripTypeScriptTypes } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UserError } from '#shared/errors.ts';
import { decodeText } from '../../formats/text.ts';
import { SCRIPT, scriptsMeantBy } from './discovery.ts';

/** In the URL of each of an extension's own files. Its value is new for each load. */
const MARK = '?tickstone-extension=';

/** For each load, the text of the files that it has read. */
const loads = new Map<string, Map<string, string>>();
let hooked = false;

/** Imports a module anew, with all that it imports by a relative path. Their texts are added to `texts`. */
export async function importUncached(
  path: string,
  texts: Map<string, string>,
): Promise<{ default?: unknown }> {
  hook();
  const search = `${MARK}${randomUUID()}`;
  loads.set(search, texts);
  try {
    return await import(/* @vite-ignore */ `${pathToFileURL(path).href}${search}`);
  } catch (error) {
    throw (error instanceof SyntaxError && !placeOf(error) && (await syntaxErrorIn(texts))) || error;
  } finally {
    loads.delete(search);
  }
}

/** Node does not say where a module's syntax is wrong, so a parser of our own is asked. */
async function syntaxErrorIn(texts: ReadonlyMap<string, string>): Promise<UserError | undefined> {
  const { parse } = await import('acorn');
  for (const [path, text] of [...texts].filter(([each]) => SCRIPT.test(each))) {
    const source = compile(path, text);
    try {
      parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    } catch (error) {
      const { message, pos, loc } = error as SyntaxError & { pos: number; loc: { line: number } };
      const problem = source[pos] === '@' ? 'Decorators are not supported' : message.replace(/ \(.*\)$/, '');
      return new UserError(`${problem} (${basename(path)}, line ${loc.line})`);
    }
  }
  return undefined;
}

/** A script's text as JavaScript. */
export function compile(path: string, text = decodeText(readFileSync(path))): string {
  if (!/ts$/i.test(path)) return text;
  const { emitWarning } = process;
  // Node would call this experimental on standard error, which is no concern of the user's.
  process.emitWarning = () => {};
  try {
    return withoutTypes(text);
  } catch (error) {
    const line = /^:(\d+)/.exec((error as Error).stack ?? '')?.[1];
    throw new UserError(`${(error as Error).message} (${basename(path)}${line ? `, line ${line}` : ''})`);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Stripping keeps every line and column, but enums and parameter properties need more than that. */
function withoutTypes(text: string): string {
  try {
    return stripTypeScriptTypes(text);
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX') throw error;
    // Node 26 can only strip, and its first complaint names what it cannot.
    if (parseInt(process.versions.node) >= 26) throw error;
    return stripTypeScriptTypes(text, { mode: 'transform' });
  }
}

function completed(specifier: string, parent: string | undefined): string {
  const isFile = (each: string): boolean =>
    statSync(new URL(each, parent), { throwIfNoEntry: false })?.isFile() ?? false;
  return scriptsMeantBy(specifier).find(isFile) ?? specifier;
}

function hook(): void {
  if (hooked) return;
  hooked = true;
  registerHooks({
    resolve(specifier, context, next) {
      const search = context.parentURL?.includes(MARK) && new URL(context.parentURL).search;
      if (!search) return next(specifier, context);
      // It is only types, but an import that does not say so survives stripping.
      if (specifier === 'tickstone')
        throw new UserError(`The module tickstone holds only types: write "import type"`);
      if (!specifier.startsWith('.')) return next(specifier, context);
      const found = next(completed(specifier, context.parentURL), context);
      return found.url.includes('?') ? found : { ...found, url: found.url + search };
    },
    load(url, context, next) {
      if (!url.includes(MARK)) return next(url, context);
      const path = fileURLToPath(url);
      const text = decodeText(readFileSync(path));
      loads.get(new URL(url).search)?.set(path, text);
      return SCRIPT.test(path)
        ? { format: 'module', source: compile(path, text), shortCircuit: true }
        : next(url, context);
    },
  });
}

/** The first place in an extension's own files that an error's stack names, as `file.ts:line`. */
export function placeOf(error: unknown): string | null {
  const [, file, line] =
    /([^/\n]+)\?tickstone-extension=[\w-]+:(\d+)/.exec((error as Error | undefined)?.stack ?? '') ?? [];
  return file ? `${decodeURIComponent(file)}:${line}` : null;
}
