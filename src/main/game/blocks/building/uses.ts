// What an empty hand does to blocks that are no part of a circuit.
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { newStack } from '../../items/stack.ts';
import { named, type Family } from '../family.ts';

const LAST_BITE = 6;
const RIPE = 3;
const EGG_TRIES = 1000;

type Use = (ref: BlockRef) => boolean;

/** Steps a property on to its next value. */
function cycle(property: string): Use {
  return (ref) => {
    const { block } = ref;
    const values = ref.world.catalog.get(block.name)?.properties[property] ?? [];
    const next = values.at((values.indexOf(block.properties[property]) + 1) % values.length);
    return next !== undefined && ref.become(block.with(property, next));
  };
}

function drop(ref: BlockRef, name: string, count = 1): true {
  dropStack(ref, { ...newStack(name), count });
  return true;
}

const snuff: Use = (ref) => ref.become(ref.block.with('lit', false));

const eat: Use = (ref) => {
  const { behaviours } = ref.mechanics;
  const bites = ref.block.number('bites');
  return ref.become(
    bites < LAST_BITE ? behaviours.plain('minecraft:cake').with('bites', bites + 1) : behaviours.air,
  );
};

const teleport: Use = (ref) => {
  const { block, level, world } = ref;
  const near = (at: number, reach: number): number =>
    at + world.random.below(reach) - world.random.below(reach);
  for (let tries = 0; tries < EGG_TRIES; tries++) {
    const target = level.at(near(ref.x, 16), near(ref.y, 8), near(ref.z, 16));
    if (target.block.isAir && target.set(block, UPDATE_SHAPES)) return ref.set(ref.mechanics.behaviours.air);
  }
  return true;
};

const USES: Record<string, Use> = {
  cake: eat,
  '*candle': snuff,
  '*candle_cake'(ref) {
    const candle = ref.block.shortName.replace('_cake', '');
    return snuff(ref) || (eat(ref) && drop(ref, candle));
  },
  'potted_*': (ref) => ref.become(ref.mechanics.behaviours.plain('minecraft:flower_pot')),
  sweet_berry_bush(ref) {
    const age = ref.block.number('age');
    if (age < RIPE - 1) return false;
    ref.become(ref.block.with('age', 1), UPDATE_SHAPES);
    return drop(ref, 'sweet_berries', age - 1 + ref.world.random.below(2));
  },
  'cave_vines*': (ref) =>
    ref.become(ref.block.with('berries', false), UPDATE_SHAPES) && drop(ref, 'glow_berries'),
  '*redstone_ore': (ref) => ref.become(ref.block.with('lit', true)),
  '*copper_golem_statue': cycle('copper_golem_pose'),
  light: cycle('level'),
  dragon_egg: teleport,
};

export const usableBlocks: Family[] = Object.entries(USES).map(([names, use]) => ({
  members: named(names),
  use,
}));
