import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { RESOURCES } from '../../project/installation.ts';
import { findExtensions } from './discovery.ts';

const EXAMPLES = join(RESOURCES, 'extensions');
const TYPES = join(RESOURCES, 'types');

/** Lets a code editor check the folder against the declarations that are copied into it. */
const TSCONFIG = {
  compilerOptions: {
    target: 'es2024',
    module: 'preserve',
    strict: true,
    noEmit: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    paths: { tickstone: ['./.types/index.d.ts'] },
  },
};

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

  copy(EXAMPLES, files, folder);
  copy(TYPES, readdirSync(TYPES), join(folder, '.types'));
  const config = join(folder, 'tsconfig.json');
  if (!existsSync(config)) writeFileSync(config, `${JSON.stringify(TSCONFIG, null, 2)}\n`);
}

/** By their contents, so that a read-only installation does not make read-only copies. */
function copy(from: string, files: readonly string[], to: string): void {
  mkdirSync(to, { recursive: true });
  for (const file of files) writeFileSync(join(to, file), readFileSync(join(from, file)));
}
