// The editor's files, as both the desktop app's protocol and `tickstone serve` give them out.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { ROOT } from '../project/installation.ts';
import type { App } from './app.ts';

export interface SitePage {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Buffer<ArrayBuffer> | string;
}

/** CodeMirror writes a `<style>` element. The page tells it this, in the place of `STYLE_NONCE`. */
const STYLE_NONCE = randomUUID();

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  `style-src 'self' 'nonce-${STYLE_NONCE}'`,
  // Svelte writes `style` attributes into its templates.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The build's folder is flat, so no address can lead out of it. */
const BUILT_FILE = /^(index\.html|assets\/\w[\w.-]*)$/;
const MODULES = 'extensions/';
const NOT_FOUND = page(404, 'Not found');

export function page(status: number, body: SitePage['body'], type = 'text/plain; charset=utf-8'): SitePage {
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  };
  return { status, headers, body };
}

/** `path` is as it stands in the address, without the leading slash. */
export async function fetchPage(app: App, path: string): Promise<SitePage> {
  if (path.startsWith(MODULES)) {
    const source = await app.projects.module(unescape(path.slice(MODULES.length)));
    return source === null ? NOT_FOUND : page(200, source, TYPES['.js']);
  }
  const body = BUILT_FILE.test(path) && (await readFile(join(ROOT, 'out', 'renderer', path)).catch(() => {}));
  if (!body) return NOT_FOUND;
  const content = path === 'index.html' ? body.toString().replace('STYLE_NONCE', STYLE_NONCE) : body;
  return page(200, content, TYPES[extname(path)] ?? 'application/octet-stream');
}
