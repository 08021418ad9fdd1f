import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { RESOURCES } from '../../project/installation.ts';
import { findExtensions } from './discovery.ts';
import { addTypes, copyFiles } from './scaffold.ts';

const EXAMPLES = join(RESOURCES, 'extensions');

export function exampleNames(): string[] {
  return findExtensions(EXAMPLES, []).map(({ name }) => name);
}

/** Never overwrites what the user may have changed. */
export function installExample(name: string, folder: string): void {
  if (!exampleNames().includes(name))
    throw new UserError(`There is no example ${name}. There are: ${exampleNames().join(', ')}.`);
  const files = readdirSync(EXAMPLES).filter((file) => file.startsWith(`${name}.`));
  const taken = files.map((file) => join(folder, file)).find(existsSync);
  if (taken) throw new UserError(`${taken} already exists`);

  copyFiles(EXAMPLES, files, folder);
  addTypes(folder);
}
