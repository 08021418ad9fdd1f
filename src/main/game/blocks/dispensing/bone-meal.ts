// Bone meal, where it ripens a plant or adds a block to it. Trees, patches and other features do not grow.
import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { newStack } from '../../items/stack.ts';
import { named } from '../family.ts';
import type { Uses } from './use.ts';

const MAX_PETALS = 4;

/** Returns whether the plant took the bone meal. */
type Growth = (ref: BlockRef) => boolean;

const spurt = (ref: BlockRef): number => 2 + ref.world.random.below(4);

function ripening(ripe: number, stages: (ref: BlockRef) => number = () => 1): Growth {
  return (ref) => {
    const age = ref.block.number('age');
    if (age < ripe) ref.set(ref.block.with('age', Math.min(age + stages(ref), ripe)), UPDATE_SHAPES);
    return age < ripe;
  };
}

function turningInto(name: string): Growth {
  return (ref) => ref.set(ref.mechanics.behaviours.plain(`minecraft:${name}`));
}

function doubling(name: string, room = 'air'): Growth {
  return (ref) => {
    const plant = ref.mechanics.behaviours.plain(`minecraft:${name}`);
    if (ref.above.block.shortName !== room || !ref.set(plant, UPDATE_SHAPES)) return false;
    return ref.above.set(plant.with('half', 'upper'), UPDATE_SHAPES);
  };
}

/** Adds a block past the end of a run of `stem`. */
function extending(toward: Direction, name: string, stem = '', room = 'air'): Growth {
  const isStem = named(stem);
  return (ref) => {
    let end = ref.side(toward);
    while (isStem(end.block)) end = end.side(toward);
    const shoot = ref.mechanics.behaviours.plain(`minecraft:${name}`).with('hanging', true);
    return end.block.shortName === room && end.set(shoot);
  };
}

const copying: Growth = (ref) => dropStack(ref, newStack(ref.block.name)) !== undefined;

const GROWTHS = Object.entries<Growth>({
  'wheat carrots potatoes melon_stem pumpkin_stem': ripening(7, spurt),
  beetroots: ripening(3, (ref) => Math.floor(spurt(ref) / 3)),
  cocoa: ripening(2),
  sweet_berry_bush: ripening(3),
  mangrove_propagule: (ref) => ref.block.is('hanging') && ripening(4)(ref),
  torchflower_crop: (ref) => ripening(1)(ref) || turningInto('torchflower')(ref),
  'cave_vines*': (ref) => ref.set(ref.block.with('berries', true), UPDATE_SHAPES),
  'sunflower lilac rose_bush peony': copying,
  'pink_petals wildflowers'(ref) {
    const amount = ref.block.number('flower_amount');
    return amount < MAX_PETALS
      ? ref.set(ref.block.with('flower_amount', amount + 1), UPDATE_SHAPES)
      : copying(ref);
  },
  'grass short_grass': doubling('tall_grass'),
  fern: doubling('large_fern'),
  seagrass: doubling('tall_seagrass', 'water'),
  short_dry_grass: turningInto('tall_dry_grass'),
  'kelp*': extending(UP, 'kelp', 'kelp*', 'water'),
  bamboo_sapling: extending(UP, 'bamboo'),
  rooted_dirt: extending(DOWN, 'hanging_roots'),
  mangrove_leaves: extending(DOWN, 'mangrove_propagule'),
  pale_hanging_moss: extending(DOWN, 'pale_hanging_moss', 'pale_hanging_moss'),
}).map(([names, grow]) => ({ test: named(names), grow }));

export const BONE_MEAL_USES: Uses = {
  bone_meal: (target) => (GROWTHS.find(({ test }) => test(target.block))?.grow(target) ? 'used' : 'kept'),
};
