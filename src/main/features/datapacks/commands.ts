import { readFileSync, statSync } from 'node:fs';
import { quotedText, suggesting } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import { UserError } from '#shared/errors.ts';
import { packLocation, readPack } from '../../formats/datapack/read-pack.ts';
import { guessWarning } from '../../formats/encodings.ts';
import { someOf, withContext } from '../../formats/faults.ts';
import { decodeText } from '../../formats/text.ts';
import type { WorldPack } from '../../formats/worlds/world-packs.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';
import type { Workspace } from '../../project/workspace.ts';
import { packsLeftInWorld } from './imported-packs.ts';
import type { PackLinks } from './links.ts';
import { loadWarnings, storeChanges, writeOperation } from './pack-changes.ts';
import { saveFile } from './saving.ts';
import { trustFolder } from './trusted-folders.ts';

export function datapackCommands(workspace: Workspace, links: PackLinks): WorldCommand[] {
  const { world, game } = workspace;
  const datapack = command('datapack');

  const list = (): WorldPack[] => [
    ...game.packs.installed.list().map(({ name, enabled }) => ({ name, enabled })),
    ...packsLeftInWorld(workspace).map(({ name }) => ({ name, enabled: false })),
  ];
  const packName = suggesting<string, CommandSource>(quotedText, () => list().map(({ name }) => name));

  function resolve(typed: string): string {
    const names = list().map(({ name }) => name);
    const bare = typed.replace(/^file\//, '');
    const name = [bare, `${bare}.zip`].find((candidate) => names.includes(candidate));
    if (!name)
      throw new UserError(`Unknown data pack ${typed}. This project has: ${someOf(names) || 'none'}.`);
    return name;
  }

  function setEnabled(typed: string, enabled: boolean, { level, perform }: CommandSource): WorldPack[] {
    const name = resolve(typed);
    perform(level, { kind: 'enablePack', name, enabled });
    for (const warning of loadWarnings(workspace, name)) world.warn(warning);
    return list();
  }

  function add(path: string, linked: boolean, { level, perform }: CommandSource): string {
    const contents = withContext(`Cannot add ${path}`, () => readPack(path));
    const { name } = contents;
    const link = linked ? packLocation(path) : undefined;
    if (link && !statSync(link).isDirectory())
      throw new UserError(`Only a folder can be linked, and ${path} is a zip`);
    if (link) trustFolder(link);
    perform(
      level,
      writeOperation(workspace, storeChanges(workspace, contents), { name, link, enable: true }),
    );
    if (link) links.noteRead(contents);
    for (const warning of loadWarnings(workspace, name)) world.warn(warning);
    return name;
  }

  return [
    datapack.literal('list').runs('Lists the data packs, in load order', list),
    datapack
      .requires('console')
      .literal('add')
      .argument('path', { ...pathText, placeholder: '"PATH"' })
      .optionalChoice('mode', ['linked'])
      .runs(
        'Copies a data pack into the project and enables it. A linked folder reloads on save.',
        (args, source) => add(workspace.locate(args.path), args.mode === 'linked', source),
      ),
    datapack
      .literal('enable')
      .argument('name', packName)
      .runs('Enables a data pack, above the others', ({ name }, source) => setEnabled(name, true, source)),
    datapack
      .literal('disable')
      .argument('name', packName)
      .runs('Disables a data pack', ({ name }, source) => setEnabled(name, false, source)),
    datapack
      .requires('console')
      .literal('write')
      .argument('name', packName)
      .argument('path', { ...quotedText, placeholder: '"PATH"' })
      .literal('from')
      .argument('file', { ...pathText, placeholder: '"FILE"' })
      .runs('Saves a text file into a pack, as the code editor does', ({ name, path, file }) => {
        const text = withContext(`Cannot read ${file}`, () =>
          decodeText(readFileSync(workspace.locate(file)), (encoding) =>
            workspace.world.warn(guessWarning(file, encoding)),
          ),
        );
        const base = game.packs.installed.filesOf(name).get(path)?.digest ?? null;
        if (saveFile(workspace, links, { pack: name, path, text, base })) return path;
        throw new UserError(`The linked folder has a newer ${path}. Use "reload" first.`);
      }),
    datapack
      .requires('console')
      .literal('remove')
      .argument('name', packName)
      .runs(
        'Takes a data pack out of the project. Its folder or zip is left alone.',
        ({ name }, { level, perform }) => {
          perform(level, { kind: 'removePack', name: resolve(name) });
          return list();
        },
      ),
    command('reload').runs(
      'Reads linked packs again, and has #minecraft:load run in the next tick',
      (_, source) => {
        if (source.permission === 'console') links.follow(true);
        source.perform(source.level, { kind: 'reloadPacks' });
        return list();
      },
    ),
  ];
}
