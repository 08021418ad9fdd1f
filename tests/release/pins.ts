// The pins of every release, which scripts/pin-release.ts makes. They are never made again.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Sandbox } from './sandbox.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');

/** Oldest first. */
export const RELEASES = readdirSync(FIXTURES)
  .filter((name) => name.startsWith('release-'))
  .sort(new Intl.Collator('en', { numeric: true }).compare);

export const pinPath = (...path) => join(FIXTURES, ...path);

export const readPins = (...path) =>
  readFileSync(pinPath(...path), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A sandbox for this checkout's build. `npm test` builds it first. */
export function newSandbox() {
  const sandbox = new Sandbox(join(import.meta.dirname, '../../bin/tickstone.js'));
  onTestFinished(() => sandbox[Symbol.dispose]());
  return sandbox;
}
