// Uses what the extension API gained in release 0.2.0.
import type { Tickstone } from 'tickstone';

export default function (api: Tickstone) {
  const { action, args, block, command, defineEvent, listen, nbt, storage } = api;

  listen({
    entitySpawn: ({ type, pos }, world) => world.say(`Spawned ${type} at ${pos.join(' ')}`),
    entityRemove: ({ type }, world) => world.say(`Removed ${type}`),
    itemPickup: ({ item, count, pos, collector }, world) =>
      world.say(`${collector ?? 'A hopper'} took ${count} ${item} at ${pos.join(' ')}`),
  });

  const price = defineEvent.combined<{ base: number }, number, number>('ledger:price', (replies, { base }) =>
    [...replies].reduce((sum, reply) => sum + reply, base),
  );
  listen({ 'ledger:price': ({ base }: { base: number }) => base / 10 });
  command('price')
    .requires(2)
    .argument('base', args.integer())
    .runs('Adds the tax', ({ base }) => price.trigger({ base }).value);
  command('audit')
    .requires(4)
    .runs('Runs only at the console', (_, { run }) => run('tick query'));

  const notes = storage('ledger:notes');
  command('note')
    .argument('pos', args.pos)
    .runs('Stores one number of each type', ({ pos }, { world }) =>
      notes.set(world, pos, {
        b: nbt.byte(1),
        s: nbt.short(2),
        i: nbt.int(3),
        f: nbt.float(4),
        d: nbt.double(5),
      }),
    );

  block('ledger:vault', {
    fields: {
      balance: { type: 'long', default: 9007199254740993n },
      owner: {
        type: 'compound',
        fields: { name: { type: 'string' }, trusted: { type: 'boolean', default: true } },
        default: { name: 'Nobody' },
      },
    },
  });

  const countdown = action('ledger:countdown', {
    describe: ({ to }) => `Count down to ${String(to)}`,
    run: ({ world, remaining }) => world.say(`${remaining} left`),
  });
  command('countdown').runs('Counts down from two', (_, { world }) => {
    countdown.schedule(world, { every: 1, times: 3, data: { to: 'lunch' } });
  });
}
