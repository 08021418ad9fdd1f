import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { newExtension } from '../extensions/loader/scaffold.ts';
import { forceOption } from './options.ts';
import { report } from './terminal.ts';

export function addExtension(program: Command): void {
  program
    .command('extension')
    .description('start an extension')
    .command('new')
    .description('write a working extension, with its types and a test script')
    .argument('<FOLDER>')
    .addOption(forceOption())
    .action((folder: string, { force }: { force?: boolean }) => {
      newExtension(resolve(folder), force);
      report(`Edit ${join(folder, 'index.ts')}. The first lines of test.mcfunction say how to try it.`);
    });
}
