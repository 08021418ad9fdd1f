import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';

export const forceOption = (): Option => new Option('--force', 'replace the target if it exists');

export const extensionOption = (): Option =>
  new Option('--extension <PATH>', 'load this extension too (may be repeated)').argParser(
    repeated(extensionPath),
  );

export const noExtensionsOption = (): Option =>
  new Option('--no-extensions', 'start with every extension off');

function extensionPath(given: string): string {
  if (!existsSync(given)) throw new UserError(`There is no extension at ${given}`);
  return resolve(given);
}

/** The parser of an option that may be given many times. */
export function repeated(parse: (text: string) => string): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

export function position(text: string): Pos {
  const parts = text.split(',').map((part) => (/^\s*[-+]?\d+\s*$/.test(part) ? Number(part) : NaN));
  const [x, y, z] = parts;
  if (parts.length === 3 && parts.every((part) => Math.abs(part) <= MAX_COORDINATE)) return [x, y, z];
  throw new InvalidArgumentError(`Give three whole numbers within ±${MAX_COORDINATE}, such as 10,64,-3.`);
}
