// Sleep is no part of the state, so a busy yard must run alike whether it is left alone, rewound or reopened.
import { expect, it } from 'vitest';
import { scramble } from '#main/engine/world/random.ts';
import { item, newYard } from '../support/moving.ts';

const FIRST_SEED = Number(process.env.TICKSTONE_SEED ?? 1);
const [ROUNDS, TICKS_A_ROUND] = [12, 15];
const BLOCKS =
  `stone air air water sand hopper slime_block honey_block cobweb oak_pressure_plate tripwire rail
  detector_rail redstone_block redstone_block piston[facing=east] sticky_piston[facing=up] oak_fence`.split(
    /\s+/,
  );
const TYPES = ['minecart', 'hopper_minecart', 'pig', 'armor_stand', 'oak_boat', 'arrow'];

function scriptFor(seed) {
  let draws = 0;
  const below = (bound) => scramble(seed * 100_000 + draws++) % bound;
  const cell = () => `${below(6)} ${below(2)} ${below(4)}`;
  const point = () => `${below(60) / 10 + 0.01} ${below(3)}.0 ${below(40) / 10 + 0.01}`;
  const makers = [
    () => `setblock ${cell()} ${BLOCKS[below(BLOCKS.length)]}`,
    () => `setblock ${cell()} ${BLOCKS[below(BLOCKS.length)]}`,
    () => `setblock ${below(6)} -1 ${below(4)} air`,
    () => `summon ${item(point(), 'stone', 1 + below(40))}`,
    () => `summon ${TYPES[below(TYPES.length)]} ${point()} {Motion:[${below(3) / 10}d,0d,0d]}`,
    () => (below(6) ? `entity add ${item(point(), 'stone')}` : `summon tnt ${point()} {fuse:20}`),
  ];
  return Array.from({ length: ROUNDS * 5 }, (_, at) => {
    const tick = 1 + Math.floor(at / 5) * TICKS_A_ROUND;
    return { tick, line: makers[below(makers.length)]() };
  });
}

it.each([0, 1, 2].map((at) => FIRST_SEED + at))(
  'runs alike straight through, after rewinds, and when nothing may sleep (seed %i)',
  async (seed) => {
    const { run, project } = await newYard();
    await run('fill -12 -2 -12 12 -2 12 obsidian strict');
    const script = scriptFor(seed);
    const hashes = [];
    const last = ROUNDS * TICKS_A_ROUND + 40;
    for (let tick = 0; tick < last; tick++) {
      const lines = script.filter((each) => each.tick === tick).map(({ line }) => line);
      hashes.push(await run(...lines, 'hash'));
      await run('tick step');
    }

    for (const way of ['replay', 'resimulate', 'reopen', 'sleepless']) {
      const from = way === 'sleepless' ? 0 : scramble(seed + way.length) % (last - 40);
      await run(`tick goto ${from}`);
      if (way === 'reopen') await project.reopen();
      if (way !== 'replay') await run('resimulate');
      if (way === 'sleepless') project.workspace.world.mechanics.takesShortcuts = false;
      for (let tick = from; tick < last; tick += 20)
        expect(await run(`tick goto ${tick}`, 'hash'), `${way} from ${from}, tick ${tick}`).toBe(
          hashes[tick],
        );
    }
  },
  60_000,
);
