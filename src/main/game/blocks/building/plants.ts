// Plants and the ground. Nothing grows here, but a plant still needs what it stands on.
import { DOWN, UP } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { named, type Family } from '../family.ts';
import { isLiquid, isSourceOf, isWet } from '../fluids/kinds.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isMoving } from '../pistons/motion.ts';
import { collisionOf } from '../properties/collision.ts';
import { centreOn, failingLater, sturdyOn, survivingIf, type Survival } from '../support.ts';

const DIRT = 'dirt coarse_dirt rooted_dirt grass_block podzol mycelium *moss_block mud muddy_mangrove_roots';
const SOIL = `${DIRT} farmland`;
const SAND = 'sand red_sand suspicious_sand';
export const FLOWERS = `dandelion golden_dandelion poppy blue_orchid allium azure_bluet *_tulip oxeye_daisy cornflower
  lily_of_the_valley torchflower *_eyeblossom pink_petals wildflowers sunflower lilac rose_bush peony pitcher_plant
  !potted_*`;
const RIPE_STEM = 7;
const TALL_PITCHER = 3;

const isGate = named('*_fence_gate');
const isIce = named('ice frosted_ice');
const watersCane = (ref: BlockRef): boolean => isWet(ref) || ref.block.shortName === 'frosted_ice';
const crowdsCactus = ({ block }: BlockRef): boolean => block.material.solid || block.shortName === 'lava';

function on(names: string): Survival {
  const test = named(names);
  return (ref) => test(ref.below.block);
}

const onSoil = on(SOIL);
const onShore = on(`${DIRT} ${SAND}`);
const onCactusGround = on(`cactus ${SAND}`);
const onMangroveGround = on(`${SOIL} clay`);
const onDampGround = on('clay moss_block');
export const standsAsDripleaf = on(`${SOIL} clay big_dripleaf* !pale_moss_block`);
const onBambooGround = on(`${DIRT} ${SAND} bamboo bamboo_sapling gravel suspicious_gravel`);

/** These break at once. */
const ROOTED: Record<string, Survival> = {
  [`*_sapling !bamboo_sapling !potted_* grass short_grass tall_grass fern large_fern bush firefly_bush sweet_berry_bush
    ${FLOWERS}`]: onSoil,
  'azalea flowering_azalea': onMangroveGround,
  small_dripleaf: (ref, block) =>
    onDampGround(ref, block) || (isSourceOf('water', ref.block) && onSoil(ref, block)),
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
  lily_pad: (ref) => isSourceOf('water', ref.below.block) || isIce(ref.below.block),
  frogspawn: (ref) => isSourceOf('water', ref.below.block),
  cocoa: (ref, block) => /jungle_(log|wood)$/.test(ref.side(block.facing).block.name),
  bamboo_sapling: onBambooGround,
};

/** These break a tick later. */
const STACKED: Record<string, Survival> = {
  sugar_cane: (ref, block) =>
    ref.below.block.type === block.type ||
    (onShore(ref, block) && HORIZONTAL_ORDER.some((side) => watersCane(ref.below.side(side)))),
  cactus: (ref, block) =>
    onCactusGround(ref, block) &&
    !isLiquid(ref.above.block) &&
    !HORIZONTAL_ORDER.some((side) => crowdsCactus(ref.side(side))),
  bamboo: onBambooGround,
  big_dripleaf_stem: (ref, block) =>
    standsAsDripleaf(ref, block) &&
    ref.below.block.shortName !== 'big_dripleaf' &&
    ref.above.block.shortName.startsWith('big_dripleaf'),
};

function withHalves(survives: Survival): Survival {
  return (ref, block) =>
    block.properties.half === 'upper' ? ref.below.block.type === block.type : survives(ref, block);
}

function isUncovered({ above: { block } }: BlockRef): boolean {
  return !block.material.solid || isGate(block) || isMoving(block);
}

/** The top half goes with the bottom one, which `withHalves` sees to, and the bottom with the top. */
const tallPlants: Family = {
  members: named(
    'sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant tall_seagrass small_dripleaf pitcher_crop',
  ),
  reshaped(ref, block, side, neighbour) {
    const lostTop = side === UP && block.properties.half === 'lower' && neighbour.type !== block.type;
    const isSeedling = block.has('age') && block.number('age') < TALL_PITCHER;
    return lostTop && !isSeedling ? ref.mechanics.behaviours.air : block;
  },
};

const attachedStems: Family = {
  members: named('attached_*_stem'),
  reshaped(ref, stem, side, neighbour) {
    if (side !== stem.facing || stem.shortName === `attached_${neighbour.shortName}_stem`) return stem;
    return ref.mechanics.behaviours.plain(stem.name.replace('attached_', '')).with('age', RIPE_STEM);
  },
};

/** A shoot becomes a stalk under one, and a thin stalk thickens under a thick one. */
const bamboo: Family = {
  members: named('bamboo bamboo_sapling'),
  reshaped(ref, block, side, neighbour) {
    if (side !== UP || neighbour.shortName !== 'bamboo') return block;
    if (neighbour.type !== block.type) return ref.mechanics.behaviours.plain(neighbour.name);
    return block.with('age', Math.max(block.number('age'), neighbour.number('age')));
  },
};

export const plants: Family[] = [
  ...Object.entries(ROOTED).map(([names, survives]) => ({
    members: named(names),
    reshaped: survivingIf(withHalves(survives)),
  })),
  ...Object.entries(STACKED).map(([names, survives]) => failingLater(names, survives)),
  tallPlants,
  attachedStems,
  bamboo,
  failingLater('farmland dirt_path grass_path', isUncovered, (ref) =>
    ref.become(ref.mechanics.behaviours.plain('minecraft:dirt')),
  ),
];
