// Plants and the ground. Nothing grows here, but a plant still needs what it stands on.
import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import { named, type Family } from '../family.ts';
import { fluidIn } from '../fluids/kinds.ts';
import { isMoving } from '../pistons/motion.ts';
import { collisionOf } from '../properties/collision.ts';
import { centreOn, sturdyOn, survivingIf, type Survival } from '../support.ts';

const DIRT = 'dirt coarse_dirt rooted_dirt grass_block podzol mycelium *moss_block mud muddy_mangrove_roots';
const SOIL = `${DIRT} farmland`;
const SAND = 'sand red_sand suspicious_sand';

const isSnow = named('snow snow_block powder_snow');
const isGate = named('*_fence_gate');
const isIce = named('ice frosted_ice');
const isWet = ({ block }: Cell): boolean => fluidIn(block)?.kind === 'water';

function on(names: string): Survival {
  const test = named(names);
  return (cell) => test(cell.below.block);
}

/** For a plant that is a chain of a tip and its stem, rooted on that side. */
function rootedOn(side: Direction, names: string): Survival {
  const isOwn = named(names);
  return (cell) => isOwn(cell.side(side).block) || sturdyOn(cell, side);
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
  mangrove_propagule: (cell, block) =>
    block.is('hanging') ? cell.above.block.shortName === 'mangrove_leaves' : onMangroveGround(cell, block),
  'wheat carrots potatoes beetroots *melon_stem *pumpkin_stem torchflower_crop pitcher_crop': on('farmland'),
  'dead_bush *_dry_grass': on(`${SOIL} ${SAND} *terracotta !*_glazed_terracotta`),
  wither_rose: on(`${SOIL} netherrack soul_sand soul_soil`),
  'crimson_fungus warped_fungus crimson_roots warped_roots nether_sprouts': on(`${SOIL} *_nylium soul_soil`),
  nether_wart: on('soul_sand'),
  'brown_mushroom red_mushroom': (cell) => cell.below.block.material.fullCube,
  'seagrass tall_seagrass': (cell) => sturdyOn(cell, DOWN) && cell.below.block.shortName !== 'magma_block',
  sea_pickle: (cell) => !collisionOf(cell.below.block).empty,
  cactus_flower: (cell) =>
    centreOn(cell, DOWN) || ['cactus', 'farmland'].includes(cell.below.block.shortName),
  'lily_pad frogspawn': (cell) => isWet(cell.below) || isIce(cell.below.block),
  cocoa: (cell, block) => /jungle_(log|wood)$/.test(cell.side(block.facing).block.name),
  big_dripleaf: onDripleafGround,
  bamboo_sapling: onBambooGround,
};

/** These break a tick later, so that a tall one falls a block at a time. */
const STACKED: Record<string, Survival> = {
  sugar_cane: (cell, block) =>
    cell.below.block.type === block.type ||
    (onShore(cell, block) && HORIZONTAL_ORDER.some((side) => isWet(cell.below.side(side)))),
  cactus: (cell, block) =>
    onCactusGround(cell, block) && HORIZONTAL_ORDER.every((side) => !cell.side(side).block.material.solid),
  bamboo: onBambooGround,
  big_dripleaf_stem: (cell, block) =>
    onDripleafGround(cell, block) && cell.above.block.shortName.startsWith('big_dripleaf'),
  'kelp kelp_plant': rootedOn(DOWN, 'kelp*'),
  'twisting_vines*': rootedOn(DOWN, 'twisting_vines*'),
  'weeping_vines*': rootedOn(UP, 'weeping_vines*'),
  'cave_vines*': rootedOn(UP, 'cave_vines*'),
};

function withHalves(survives: Survival): Survival {
  return (cell, block) =>
    block.properties.half === 'upper' ? cell.below.block.type === block.type : survives(cell, block);
}

function failingLater(names: string, survives: Survival, fail: (cell: Cell) => void): Family {
  return {
    members: named(names),
    reshaped(cell, block) {
      if (!survives(cell, block)) cell.scheduleTick(1, 0, block);
      return block;
    },
    tick(cell) {
      if (!survives(cell, cell.block)) fail(cell);
    },
  };
}

function isUncovered({ above: { block } }: Cell): boolean {
  return !block.material.solid || isGate(block) || isMoving(block);
}

const snowed = (cell: Cell, block: Block): Block => block.with('snowy', isSnow(cell.above.block));

/** The top half goes with the bottom one, which `withHalves` sees to, and the bottom with the top. */
const tallPlants: Family = {
  members: named(
    'sunflower lilac rose_bush peony tall_grass large_fern pitcher_plant tall_seagrass small_dripleaf',
  ),
  reshaped(cell, block, side, neighbour) {
    const lostTop = side === UP && block.properties.half === 'lower' && neighbour.type !== block.type;
    return lostTop ? cell.physics.behaviours.air : block;
  },
};

export const plants: Family[] = [
  ...Object.entries(ROOTED).map(([names, survives]) => ({
    members: named(names),
    reshaped: survivingIf(withHalves(survives)),
  })),
  ...Object.entries(STACKED).map(([names, survives]) =>
    failingLater(names, survives, (cell) => cell.clear()),
  ),
  tallPlants,
  failingLater('farmland dirt_path grass_path', isUncovered, (cell) =>
    cell.become(cell.physics.behaviours.plain('minecraft:dirt')),
  ),
  {
    members: named('grass_block podzol mycelium'),
    connected: snowed,
    reshaped: (cell, block, side) => (side === UP ? snowed(cell, block) : block),
  },
];
