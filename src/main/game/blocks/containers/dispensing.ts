// What a dispenser does with each kind of item, other than throwing it out.
import { DIRECTION_NAMES, UP, type Direction } from '#shared/direction.ts';
import { isReplaceable } from '#shared/editing/placement.ts';
import {
  compound,
  getCompound,
  getCompounds,
  getNumber,
  tag,
  withTags,
  type Compound,
} from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { namePattern } from '../family.ts';
import { canBeWaterlogged, pour } from '../fluids/flow.ts';
import { fluidIn, isLiquid, isNether, liquidBlock, SOURCE, type FluidKind } from '../fluids/kinds.ts';
import { drain } from '../fluids/soaking.ts';
import { newStack, type Stack } from '../../items/stack.ts';

/** What becomes of the item: it is used up or thrown out, it stays, or it turns into another. */
export type Outcome = 'gone' | 'kept' | Stack;
type Use = (target: BlockRef, item: Stack, facing: Direction) => Outcome;

function givesWay(block: Block): boolean {
  return isReplaceable(block.name) && (block.shortName !== 'snow' || block.number('layers') === 1);
}

function contentsOf({ nbt }: Stack): Compound {
  const components = getCompound(nbt, 'components');
  const items = getCompounds(components, 'minecraft:container').flatMap((entry) => {
    const item = getCompound(entry, 'item');
    return item ? tag.compound(withTags(item, { Slot: tag.byte(getNumber(entry, 'slot') ?? 0) })) : [];
  });
  const contents =
    getCompound(getCompound(nbt, 'tag'), 'BlockEntityTag') ??
    compound({ Items: tag.list(items), CustomName: components?.get('minecraft:custom_name') });
  return withTags(contents, { id: tag.string('minecraft:shulker_box') });
}

const placeShulkerBox: Use = (target, item, facing) => {
  if (!givesWay(target.block)) return 'kept';
  const box = target.mechanics.behaviours.plain(`minecraft:${item.name}`);
  if (!target.set(box.with('facing', DIRECTION_NAMES[target.below.block.isAir ? facing : UP]))) return 'kept';
  target.setData(contentsOf(item));
  target.notifyComparators();
  return 'gone';
};

function emptyBucket(kind: FluidKind): Use {
  return (target) => {
    const { block } = target;
    const soaks = kind === 'water' && canBeWaterlogged(block);
    if (!soaks && block.material.solid && !givesWay(block)) return 'gone';
    const source = { kind, level: SOURCE };
    if (kind === 'water' && isNether(target.level)) return newStack('bucket');
    if (soaks) pour(target, source);
    else target.set(liquidBlock(target, source));
    return newStack('bucket');
  };
}

const placePowderSnow: Use = (target) =>
  target.block.isAir && target.set(target.mechanics.behaviours.plain('minecraft:powder_snow'))
    ? newStack('bucket')
    : 'gone';

const fillBucket: Use = (target) => {
  const { block } = target;
  const fluid = fluidIn(block);
  const scoopable = isLiquid(block) || block.has('waterlogged') || block.shortName === 'bubble_column';
  const contents =
    block.shortName === 'powder_snow' ? 'powder_snow' : scoopable && fluid?.level === SOURCE && fluid.kind;
  if (!contents) return 'gone';
  drain(target);
  return newStack(`${contents}_bucket`);
};

const USES = Object.entries<Use>({
  '*shulker_box': placeShulkerBox,
  bucket: fillBucket,
  lava_bucket: emptyBucket('lava'),
  powder_snow_bucket: placePowderSnow,
  'water_bucket cod_bucket salmon_bucket pufferfish_bucket tropical_fish_bucket axolotl_bucket tadpole_bucket':
    emptyBucket('water'),
  // The game never throws these out, and what it does with them is not simulated.
  'flint_and_steel shears brush bone_meal carved_pumpkin wither_skeleton_skull': () => 'kept',
}).map(([names, use]) => ({ items: namePattern(names), use }));

export function dispense(target: BlockRef, item: Stack, facing: Direction): Outcome {
  return USES.find(({ items }) => items.test(item.name))?.use(target, item, facing) ?? 'gone';
}
