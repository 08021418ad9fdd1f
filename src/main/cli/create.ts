// The subcommands that end in a new project file.
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { dataVersionOf, gameVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { forceOption } from './options.ts';
import { makeProject } from './projects.ts';

export function addNew(program: Command): void {
  program
    .command('new')
    .description('make an all-air project, or the demo')
    .argument('<PROJECT>')
    .option('--demo', 'make the demo')
    .addOption(
      new Option('--game-version <V>', 'the game version that it is for (default: the newest known)'),
    )
    .addOption(forceOption())
    .action((path: string, { demo, gameVersion, force }, command: Command) => {
      if (demo && gameVersion && dataVersionOf(gameVersion) !== NEWEST_TABLE) {
        command.error(`error: the demo is built for game version ${gameVersionOf(NEWEST_TABLE)} only`);
      }
      return makeProject(path, demo ? { kind: 'demo' } : { kind: 'empty', gameVersion }, force);
    });
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('make a project from a world, a region file, a schematic or a data pack')
    .argument(
      '<SOURCE>',
      'a world (its folder, its level.dat or a zip), a region file, a schematic or a data pack',
    )
    .argument('<PROJECT>')
    .option('--game-version <V>', 'the game version for a data pack (default: what its pack.mcmeta implies)')
    .addOption(forceOption())
    .action((source: string, path: string, { force, gameVersion }) =>
      makeProject(path, { kind: 'import', source: resolve(source), gameVersion }, force),
    );
}

export function addRecover(program: Command): void {
  program
    .command('recover')
    .description('copy what is sound in a damaged project into a new one')
    .argument('<DAMAGED>')
    .argument('<NEW>')
    .addOption(forceOption())
    .action((source: string, path: string, { force }) =>
      makeProject(path, { kind: 'recover', source: resolve(source) }, force),
    );
}
