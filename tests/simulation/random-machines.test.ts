// The simulation keeps caches of blocks and of power. None may make a difference to what happens.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holding, newRig } from '../support/rig.ts';

const LEVEL = ['north', 'south', 'east', 'west'];
const facing = (sides, ...names) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...sides))
    .map(([name, side]) => name.replace(/\{|$/, `[facing=${side}]$&`));

const block = fc.oneof(
  fc.constantFrom(
    'stone',
    'redstone_block',
    'slime_block',
    'honey_block',
    'redstone_lamp',
    'copper_bulb',
    'water',
    'air',
  ),
  fc.constantFrom('redstone_wire', 'redstone_torch', 'powered_rail', 'note_block'),
  facing(LEVEL, 'repeater', 'comparator', 'redstone_wall_torch', `hopper${holding('3 stone')}`),
  facing(
    [...LEVEL, 'up', 'down'],
    'sticky_piston',
    'piston',
    'observer',
    'observer',
    `dropper${holding('2 egg', '2 dirt')}`,
  ),
);
// Across a corner of four chunks.
const pos = fc.tuple(
  fc.integer({ min: -2, max: 1 }),
  fc.integer({ min: 0, max: 2 }),
  fc.integer({ min: -2, max: 1 }),
);
const edit = fc.tuple(pos, block).map(([at, state]) => `setblock ${at.join(' ')} ${state}`);
const command = fc.oneof({ arbitrary: edit, weight: 4 }, fc.constant('tick step'));

it('runs random machines alike with warm caches, after rewinds, and after reopening', async () => {
  const scripts = fc.array(fc.array(command, { minLength: 20, maxLength: 30 }), {
    minLength: 4,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(scripts, async (parts) => {
      const [warm, cold] = [await newRig(), await newRig()];
      for (const lines of parts) {
        await warm.run(...lines, 'tick step 3', 'tick back 2', 'resimulate', 'tick step 2');
        await cold.run(...lines, 'tick step');
        await cold.project.reopen();
        await cold.step(2);
        expect(await warm.run('hash')).toBe(await cold.run('hash'));
      }
      expect(await warm.run('events error')).toEqual([]);
    }),
    { seed: Number(process.env.TICKSTONE_SEED ?? 1), numRuns: Number(process.env.TICKSTONE_RUNS ?? 6) },
  );
}, 600_000);
