import { id, number, suggesting } from '#shared/commands/arguments.ts';
import type { Syntax } from '#shared/commands/syntax.ts';
import { boxBetween, type Pos } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import type { StorageRecord } from '../../engine/storages/record.ts';
import type { Storages } from '../../engine/storages/storages.ts';
import { nbt, position } from '../../project/console/arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';

export function storageCommands(storages: Storages): WorldCommand[] {
  const storageId = suggesting(id, () => storages.ids());
  const form = (verb: string): Syntax<CommandSource, { readonly id: string }> =>
    command('storage').literal(verb).argument('id', storageId);
  const show = (record: StorageRecord): { pos: Pos; data: string } => ({
    pos: record.pos,
    data: printCompound(storages.read(record)),
  });
  const write = (
    storage: string,
    pos: Pos,
    data: string | null,
    { level, perform }: CommandSource,
  ): unknown =>
    perform(level, {
      kind: 'setRecords',
      storage,
      version: storages.types.get(storage)?.version,
      records: [{ pos, data }],
    });

  return [
    form('set')
      .argument('pos', position)
      .argument('data', nbt)
      .runs('Stores a record at a position', (args, source) =>
        write(args.id, args.pos, printCompound(args.data), source),
      ),
    form('remove')
      .argument('pos', position)
      .runs('Removes the record at a position', (args, source) => write(args.id, args.pos, null, source)),
    form('get')
      .argument('pos', position)
      .runs('Gives the record at a position', (args, { level }) => {
        const record = storages.get(args.id, level, args.pos);
        return record ? show(record) : null;
      }),
    form('near')
      .argument('pos', position)
      .argument('radius', number({ min: 0 }))
      .runs('Gives the records within a distance, nearest first', (args, { level }) =>
        storages.near(args.id, level, args.pos, args.radius).map(show),
      ),
    form('within')
      .argument('from', position)
      .argument('to', position)
      .runs('Gives the records in a box', (args, { level }) =>
        storages.inBox(args.id, level, boxBetween(args.from, args.to)).map(show),
      ),
    form('list').runs('Gives all the records of a storage', (args, { level }) =>
      storages.inBox(args.id, level).values().map(show),
    ),
    command('storage')
      .literal('list')
      .runs('Lists the storages, with how many records each holds', (_, { level }) =>
        storages.ids().map((each) => ({ id: each, size: storages.indexOf(each, level).size })),
      ),
  ];
}
