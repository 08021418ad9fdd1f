// What an author starts from: a working extension, and the types that let a code editor check it.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { RESOURCES } from '../../project/installation.ts';

const TEMPLATE = join(RESOURCES, 'new-extension');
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
  include: ['**/*', '.types/node.d.ts'],
};

const NODE_MODULES = `// Lets Node's modules be imported, unchecked. For their real types, install @types/node
// and add "types": ["node"] to the compiler's options.
declare module 'node:*';
`;

/** Writes a working extension, whose ids have the folder's name as their namespace. */
export function newExtension(folder: string, force = false): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw new UserError(`${folder} is a file. Name a folder for the extension.`);
  const files = readdirSync(TEMPLATE);
  const taken = files.map((file) => join(folder, file)).find(existsSync);
  if (taken && !force)
    throw new UserError(`${taken} already exists. Choose another folder, or replace it with --force.`);

  const name = basename(folder)
    .toLowerCase()
    .replace(/[^a-z0-9_]+/g, '_');
  const namespace = /^(minecraft|tickstone|_?)$/.test(name) ? 'my_extension' : name;
  mkdirSync(folder, { recursive: true });
  for (const file of files) {
    const text = readFileSync(join(TEMPLATE, file), 'utf8');
    writeFileSync(join(folder, file), text.replaceAll('my_extension', namespace));
  }
  addTypes(folder);
}

export function addTypes(folder: string): void {
  copyFiles(TYPES, readdirSync(TYPES), join(folder, '.types'));
  writeFileSync(join(folder, '.types', 'node.d.ts'), NODE_MODULES);
  const config = join(folder, 'tsconfig.json');
  if (!existsSync(config)) writeFileSync(config, `${JSON.stringify(TSCONFIG, null, 2)}\n`);
}

/** By their contents, so that a read-only installation does not make read-only copies. */
export function copyFiles(from: string, files: readonly string[], to: string): void {
  mkdirSync(to, { recursive: true });
  for (const file of files) writeFileSync(join(to, file), readFileSync(join(from, file)));
}
