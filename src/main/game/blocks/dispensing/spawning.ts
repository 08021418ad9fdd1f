// Items that a dispenser sets down as entities.
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { DOWN, stepOf, UP, type Direction } from '#shared/direction.ts';
import type { Pos } from '#shared/geometry.ts';
import {
  asCompound,
  compound,
  EMPTY_COMPOUND,
  getCompound,
  getString,
  tag,
  withTags,
  type Compound,
} from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { aabbOf, intersects, shifted } from '../../entities/aabb.ts';
import { entitiesOf } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { primeTnt } from '../../entities/explosions/fuses.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { componentOf, oldTagOf } from '../../items/components.ts';
import type { Stack } from '../../items/stack.ts';
import { isWet } from '../fluids/kinds.ts';
import { collisionBoxesOf } from '../properties/boxes.ts';
import { isRail } from '../redstone/rail-shape.ts';
import type { ItemOutcome, Use, Uses } from './use.ts';

/** By the direction that it faces. */
const YAWS = [270, 270, 180, 0, 90, 270];
const BOATS_BY_WOOD_FROM = dataVersionOf('1.21.2');
/** How far a vehicle's middle lies beyond that of the position in front. */
const [CART_OFFSET, BOAT_OFFSET] = [0.125, 0.25];

const isSlope = ({ block }: BlockRef): boolean => block.properties.shape.startsWith('ascending');

/** What the item says of the entity that it makes. */
function entityDataOf(item: Stack): Compound {
  const own =
    asCompound(componentOf(item, 'minecraft:entity_data')) ?? getCompound(oldTagOf(item), 'EntityTag');
  const name =
    componentOf(item, 'minecraft:custom_name') ?? getCompound(oldTagOf(item), 'display')?.get('Name');
  return new Map([...compound({ CustomName: name }), ...(own ?? EMPTY_COMPOUND)]);
}

/** At the bottom of the position, or so far from there. */
export function spawnIn(
  ref: BlockRef,
  type: string,
  item: Stack,
  data: Compound = EMPTY_COMPOUND,
  [dx, dy, dz]: Pos = [0, 0, 0],
): Entity | undefined {
  const nbt = withTags(new Map([...data, ...entityDataOf(item)]), {
    id: undefined,
    UUID: undefined,
    Passengers: undefined,
  });
  return spawnFrom(ref, withNamespace(type), [ref.x + 0.5 + dx, ref.y + dy, ref.z + 0.5 + dz], nbt);
}

const usedFor = (entity: Entity | undefined): ItemOutcome => (entity ? 'used' : 'kept');
const turned = (facing: Direction): Compound =>
  compound({ Rotation: tag.list([tag.float(YAWS[facing]), tag.float(0)]) });

export function hatchIn(ref: BlockRef, egg: Stack): Entity | undefined {
  return spawnIn(ref, getString(entityDataOf(egg), 'id') ?? egg.name.replace('_spawn_egg', ''), egg);
}

/** Unless it is sent upward, the mob stands on what is in the position, such as a slab or a carpet. */
const hatch: Use = (target, egg, facing) => {
  const mob = hatchIn(target, egg);
  if (!mob || facing === UP) return usedFor(mob);
  const column = shifted(aabbOf(mob), -target.x, -target.y, -target.z).with(4, 1);
  const floors = collisionBoxesOf(target.block).filter((box) => box[4] <= 1 && intersects(box, column));
  if (floors.length > 0) mob.moveTo(mob.x, target.y + Math.max(...floors.map((box) => box[4])), mob.z);
  return 'used';
};

function heightOnRail(target: BlockRef, facing: Direction): number | undefined {
  if (isRail(target.block)) return isSlope(target) ? 0.6 : 0.1;
  if (!target.block.isAir || !isRail(target.below.block)) return undefined;
  return facing !== DOWN && isSlope(target.below) ? -0.4 : -0.9;
}

const placeMinecart: Use = (target, item, facing) => {
  const height = heightOnRail(target, facing);
  if (height === undefined) return 'thrown';
  const [dx, , dz] = stepOf(facing);
  return usedFor(
    spawnIn(target, item.name, item, EMPTY_COMPOUND, [dx * CART_OFFSET, height, dz * CART_OFFSET]),
  );
};

const launchBoat: Use = (target, item, facing) => {
  if (!isWet(target) && !(target.block.isAir && isWet(target.below))) return 'thrown';
  const [dx, dy, dz] = stepOf(facing);
  const offset: Pos = [dx * BOAT_OFFSET, 0.5 + dy * CART_OFFSET + Number(isWet(target)), dz * BOAT_OFFSET];
  if (target.world.info.dataVersion >= BOATS_BY_WOOD_FROM)
    return usedFor(spawnIn(target, item.name, item, turned(facing), offset));
  const data = withTags(turned(facing), {
    Type: tag.string(item.name.replace(/(_chest)?_(boat|raft)$/, '')),
  });
  return usedFor(spawnIn(target, item.name.includes('_chest_') ? 'chest_boat' : 'boat', item, data, offset));
};

export const SPAWNING_USES: Uses = {
  '*_spawn_egg': hatch,
  '*minecart': placeMinecart,
  '*_boat *_raft': launchBoat,
  armor_stand: (target, item, facing) => usedFor(spawnIn(target, item.name, item, turned(facing))),
  tnt: (target) => (entitiesOf(target).lookups.isOn('tnt_explodes') && primeTnt(target) ? 'used' : 'kept'),
};
