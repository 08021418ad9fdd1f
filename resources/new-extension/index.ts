import type { Tickstone } from 'tickstone';

export default function ({ action, command, args }: Tickstone): void {
  const rise = action('my_extension:rise', {
    label: 'Add a block to a pillar',
    run({ world, pos: [x, base, z], data }) {
      let y = base;
      while (world.block([x, y, z]).name !== 'minecraft:air') y++;
      world.setBlock([x, y, z], String(data.block));
    },
  });

  command('grow')
    .argument('pos', args.pos)
    .argument('block', args.state)
    .argument('height', args.integer({ min: 1, max: 64 }))
    .runs('Grows a pillar, by a block every 5 ticks', ({ pos, block, height }, { world }) =>
      rise.schedule(world, { every: 5, times: height, pos, data: { block } }),
    );
}
