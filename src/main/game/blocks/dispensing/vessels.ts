// Buckets and bottles in a dispenser.
import { asCompound, tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { componentOf, oldTagOf } from '../../items/components.ts';
import { newStack, type Stack } from '../../items/stack.ts';
import { bottleOf, potionIn } from '../../recipes/brewing.ts';
import { givesWay } from '../building/falling.ts';
import { named } from '../family.ts';
import { canBeWaterlogged, pour } from '../fluids/flow.ts';
import { fluidIn, isLiquid, isNether, isWet, liquidBlock, SOURCE, type FluidKind } from '../fluids/kinds.ts';
import { drain } from '../fluids/soaking.ts';
import { spawnIn } from './spawning.ts';
import { takeHoney } from './tools.ts';
import type { Use, Uses } from './use.ts';

const BUCKET = newStack('bucket');

const turnsToMud = named('dirt coarse_dirt rooted_dirt');

function hasRoomFor(kind: FluidKind, { block, section }: BlockRef): boolean {
  const soaks = kind === 'water' && canBeWaterlogged(block);
  return section.writable && (soaks || !block.material.solid || givesWay(block));
}

function emptyBucket(kind: FluidKind): Use {
  return (target) => {
    if (!hasRoomFor(kind, target)) return 'thrown';
    if (kind === 'water' && isNether(target.level)) return BUCKET;
    const source = { kind, level: SOURCE };
    if (kind === 'water' && canBeWaterlogged(target.block)) pour(target, source);
    else {
      if (!isLiquid(target.block)) target.mechanics.dropRemains(target);
      target.set(liquidBlock(target, source));
    }
    return BUCKET;
  };
}

function release(target: BlockRef, bucket: Stack): boolean {
  const saved = asCompound(componentOf(bucket, 'minecraft:bucket_entity_data')) ?? oldTagOf(bucket);
  const data = withTags(saved, { FromBucket: tag.byte(1), display: undefined });
  return spawnIn(target, bucket.name.replace('_bucket', ''), bucket, data) !== undefined;
}

const pourWater = emptyBucket('water');

const emptyFishBucket: Use = (target, item, facing) => {
  if (!hasRoomFor('water', target)) return 'thrown';
  return release(target, item) ? pourWater(target, item, facing) : 'kept';
};

const placePowderSnow: Use = (target) =>
  target.block.isAir && target.set(target.mechanics.behaviours.plain('minecraft:powder_snow'))
    ? BUCKET
    : 'thrown';

const fillBucket: Use = (target) => {
  const { block } = target;
  const fluid = fluidIn(block);
  const scoopable = isLiquid(block) || block.has('waterlogged') || block.shortName === 'bubble_column';
  const contents =
    block.shortName === 'powder_snow' ? 'powder_snow' : scoopable && fluid?.level === SOURCE && fluid.kind;
  if (!contents) return 'thrown';
  drain(target);
  return newStack(`${contents}_bucket`);
};

const fillBottle: Use = (target) => {
  if (takeHoney(target)) return newStack('honey_bottle');
  return isWet(target) ? bottleOf('potion', 'water', target.world.info.dataVersion) : 'thrown';
};

const makeMud: Use = (target, item) => {
  const works =
    potionIn(item) === 'water' && turnsToMud(target.block) && target.world.catalog.get('minecraft:mud');
  return works && target.set(target.mechanics.behaviours.plain('minecraft:mud'))
    ? newStack('glass_bottle')
    : 'thrown';
};

export const VESSEL_USES: Uses = {
  bucket: fillBucket,
  water_bucket: pourWater,
  lava_bucket: emptyBucket('lava'),
  powder_snow_bucket: placePowderSnow,
  'cod_bucket salmon_bucket pufferfish_bucket tropical_fish_bucket axolotl_bucket tadpole_bucket':
    emptyFishBucket,
  sulfur_cube_bucket: (target, item) => (release(target, item) ? BUCKET : 'kept'),
  glass_bottle: fillBottle,
  potion: makeMud,
};
