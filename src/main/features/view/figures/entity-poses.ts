// Where the game draws an entity, with the yaw at which its front faces south.
import { stepOf, type Direction } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import { asCompound, getList, numberOf, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import type { Pose } from '#shared/poses.ts';
import {
  blockAround,
  facingKey,
  middleOf,
  PAINTING_FACINGS,
  TO_WALL,
} from '../../../engine/edits/hanging.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import { blockOf } from '../../../game/entities/hitbox.ts';
import { PITCH, X, Y, YAW, Z, type Motion } from '../../../game/entities/table/rows.ts';
import { transformation } from '../../../game/entities/types/transformation.ts';

type Turn = readonly [yaw: number, pitch: number];

/** By direction. */
const FACING_TURNS: readonly Turn[] = [
  [0, 90],
  [0, -90],
  [180, 0],
  [0, 0],
  [90, 0],
  [-90, 0],
];

const RAIL_TURNS = new Map<string | undefined, Turn>([
  ['north_south', [0, 0]],
  ['east_west', [90, 0]],
  ['ascending_south', [0, -45]],
  ['ascending_north', [0, 45]],
  ['ascending_west', [90, -45]],
  ['ascending_east', [90, 45]],
  ['south_east', [45, 0]],
  ['north_west', [45, 0]],
  ['south_west', [135, 0]],
  ['north_east', [135, 0]],
]);

const PAINTING = 'minecraft:painting';

export const placeIn = (motion: Motion): Pose => [
  motion[X],
  motion[Y],
  motion[Z],
  motion[YAW],
  motion[PITCH],
];

/** A display's, as the numbers that follow its place in a pose. */
export function transformationIn(data: Compound, version: number): number[] {
  const given = data.get('transformation');
  const parts = asCompound((given && transformation.read(given, version)) ?? transformation.fallback);
  return ['translation', 'left_rotation', 'scale', 'right_rotation'].flatMap((key) =>
    getList(parts, key).map((part) => numberOf(part) || 0),
  );
}

/** The way that a frame or a painting faces. */
export function wallFacingOf({ type, data }: Entity): Direction {
  const number = numberOf(data.get(facingKey(data))) ?? 0;
  return type.id === PAINTING ? PAINTING_FACINGS[number & 3] : (Math.abs(number % 6) as Direction);
}

function paintingPose(entity: Entity): Pose {
  const { data, pos, identity } = entity;
  const nbt = withTags(data, { id: tag.string(PAINTING) });
  // Only the game's own files hold its middle: a command or a schematic gives some point in its block.
  const isMiddle = identity.adopted && [pos[0], pos[2]].some((value) => !Number.isInteger(2 * value));
  const block = isMiddle ? blockAround(nbt, pos) : blockOf(entity);
  const middle = middleOf(withTags(nbt, { Pos: tag.list(block.map(tag.double)) }));
  return [...middle, ...FACING_TURNS[wallFacingOf(entity)]];
}

function framePose(entity: Entity): Pose {
  const facing = wallFacingOf(entity);
  const middle = mapPos(blockOf(entity), (value, axis) => value + 0.5 - stepOf(facing)[axis] * TO_WALL);
  return [...middle, ...FACING_TURNS[facing]];
}

/** It lies along its rail, whatever its own rotation. */
function minecartPose(entity: Entity): Pose {
  const { level, pos, yaw } = entity;
  const [x, y, z] = blockOf(entity);
  const rail = [y, y - 1]
    .map((height) => level.world.states.get(level.get(x, height, z)))
    .find(({ name }) => name.endsWith('rail'));
  return [...pos, ...(RAIL_TURNS.get(rail?.properties.shape) ?? [yaw - 90, 0])];
}

export function entityPose(entity: Entity): Pose {
  const { type, motion } = entity;
  if (type.physics === 'minecart') return minecartPose(entity);
  if (type.id === PAINTING) return paintingPose(entity);
  if (type.fields.has('ItemRotation')) return framePose(entity);
  if (type.fields.has('transformation'))
    return [...placeIn(motion), ...transformationIn(entity.data, type.version)];
  // What flies measures both angles the other way round.
  return type.category === 'projectile' ? [...entity.pos, -entity.yaw, -entity.pitch] : placeIn(motion);
}
