// Plants and the ground. Nothing grows here, but a plant still needs what it stands on.
import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';
import { fluidIn } from '../fluids/kinds.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isMoving } from '../pistons/motion.ts';
import { collisionOf } from '../properties/collision.ts';
import { centreOn, sturdyOn, survivingIf, type Survival } from '../support.ts';

const DIRT = 'dirt coarse_dirt rooted_dirt grass_block podzol mycelium *moss_block mud muddy_mangrove_roots';
const SOIL = `${DIRT} farmland`;
const SAND = 'sand red_sand suspicious_sand';

const isSnow = named('snow snow_block powder_snow');
const isGate = named('*_fence_gate');
const isIce = named('ice frosted_ice');
const isWet = ({ block }: BlockRef): boolean => fluidIn(block)?.kind === 'water';

function on(names: string): Survival {
  const test = named(names);
  return (ref) => test(ref.below.block);
}

/** For a plant that is a chain of a tip and its stem, rooted on that side. */
function rootedOn(side: Direction, names: string): Survival {
  const isOwn = named(names);
  return (ref) => isOwn(ref.side(side).block) || sturdyOn(ref, side);
}

const onSoil = on(SOIL);
const onShore = on(`${DIRT} ${SAND}`);
const onCactusGround = on(`cactus ${SAND}`);
const onMangroveGround = on(`${SOIL} clay`);
const onDripleafGround = on(`${SOIL} clay big_dripleaf*`);
const onBambooGround = on(`${DIRT} ${SAND} bamboo bamboo_sapling gravel suspicious_gravel`);

/** These break at once. */
const ROOTED: Record<string, Survival> = {
  [`*_sapling !bamboo_sapling !potted_* grass short_grass fern bush firefly_bush sweet_berry_bush dandelion golden_dandelion poppy
    blue_orchid allium azure_bluet *_tulip oxeye_daisy cornflower lily_of_the_valley torchflower open_eyeblossom
    closed_eyeblossom pink_petals wildflowers sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant`]:
    onSoil,
  'azalea flowering_azalea small_dripleaf': onMangroveGround,
  mangrove_propagule: (ref, block) =>
    block.is('hanging') ? ref.above.block.shortName === 'mangrove_leaves' : onMangroveGround(ref, block),
  'wheat carrots potatoes beetroots *melon_stem *pumpkin_stem torchflower_crop pitcher_crop': on('farmland'),
  'dead_bush *_dry_grass': on(`${SOIL} ${SAND} *terracotta !*_glazed_terracotta`),
  wither_rose: on(`${SOIL} netherrack soul_sand soul_soil`),
  'crimson_fungus warped_fungus crimson_roots warped_roots nether_sprouts': on(`${SOIL} *_nylium soul_soil`),
  nether_wart: on('soul_sand'),
  'brown_mushroom red_mushroom': (ref) => ref.below.block.material.fullCube,
  'seagrass tall_seagrass': (ref) => sturdyOn(ref, DOWN) && ref.below.block.shortName !== 'magma_block',
  sea_pickle: (ref) => !collisionOf(ref.below.block).empty,
  cactus_flower: (ref) => centreOn(ref, DOWN) || ['cactus', 'farmland'].includes(ref.below.block.shortName),
  'lily_pad frogspawn': (ref) => isWet(ref.below) || isIce(ref.below.block),
  cocoa: (ref, block) => /jungle_(log|wood)$/.test(ref.side(block.facing).block.name),
  big_dripleaf: onDripleafGround,
  bamboo_sapling: onBambooGround,
};

/** These break a tick later, so that a tall one falls a block at a time. */
const STACKED: Record<string, Survival> = {
  sugar_cane: (ref, block) =>
    ref.below.block.type === block.type ||
    (onShore(ref, block) && HORIZONTAL_ORDER.some((side) => isWet(ref.below.side(side)))),
  cactus: (ref, block) =>
    onCactusGround(ref, block) && HORIZONTAL_ORDER.every((side) => !ref.side(side).block.material.solid),
  bamboo: onBambooGround,
  big_dripleaf_stem: (ref, block) =>
    onDripleafGround(ref, block) && ref.above.block.shortName.startsWith('big_dripleaf'),
  'kelp kelp_plant': rootedOn(DOWN, 'kelp*'),
  'twisting_vines*': rootedOn(DOWN, 'twisting_vines*'),
  'weeping_vines*': rootedOn(UP, 'weeping_vines*'),
  'cave_vines*': rootedOn(UP, 'cave_vines*'),
};

function withHalves(survives: Survival): Survival {
  return (ref, block) =>
    block.properties.half === 'upper' ? ref.below.block.type === block.type : survives(ref, block);
}

function failingLater(names: string, survives: Survival, fail: (ref: BlockRef) => void): Family {
  return {
    members: named(names),
    reshaped(ref, block) {
      if (!survives(ref, block)) ref.scheduleTick(1, 0, block);
      return block;
    },
    tick(ref) {
      if (!survives(ref, ref.block)) fail(ref);
    },
  };
}

function isUncovered({ above: { block } }: BlockRef): boolean {
  return !block.material.solid || isGate(block) || isMoving(block);
}

const snowed = (ref: BlockRef, block: Block): Block => block.with('snowy', isSnow(ref.above.block));

/** The top half goes with the bottom one, which `withHalves` sees to, and the bottom with the top. */
const tallPlants: Family = {
  members: named(
    'sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant tall_seagrass small_dripleaf',
  ),
  reshaped(ref, block, side, neighbour) {
    const lostTop = side === UP && block.properties.half === 'lower' && neighbour.type !== block.type;
    return lostTop ? ref.mechanics.behaviours.air : block;
  },
};

export const plants: Family[] = [
  ...Object.entries(ROOTED).map(([names, survives]) => ({
    members: named(names),
    reshaped: survivingIf(withHalves(survives)),
  })),
  ...Object.entries(STACKED).map(([names, survives]) =>
    failingLater(names, survives, (ref) => ref.destroy()),
  ),
  tallPlants,
  failingLater('farmland dirt_path grass_path', isUncovered, (ref) =>
    ref.become(ref.mechanics.behaviours.plain('minecraft:dirt')),
  ),
  {
    members: named('grass_block podzol mycelium'),
    connected: snowed,
    reshaped: (ref, block, side) => (side === UP ? snowed(ref, block) : block),
  },
];
