// Where a player respawns, kept in its NBT as each version saves it.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { asCompound, compoundTag, getNumber, getString, tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';
import { TRUE } from '../entities/types/field.ts';
import type { Spawn } from '../server/level-settings.ts';

const [IN_COMPOUND, WITH_PITCH] = ['1.21.5', '1.21.9'].map(dataVersionOf);
const POSITION_KEYS = ['SpawnX', 'SpawnY', 'SpawnZ'];

export function setSpawnPoint(player: Entity, { level, pos, yaw, pitch }: Spawn): void {
  const { version } = player.type;
  const dimension = tag.string(level.id);
  if (version >= IN_COMPOUND) {
    const facing =
      version >= WITH_PITCH ? { yaw: tag.float(yaw), pitch: tag.float(pitch) } : { angle: tag.float(yaw) };
    return player.set('respawn', compoundTag({ pos: tag.intArray(pos), dimension, forced: TRUE, ...facing }));
  }
  POSITION_KEYS.forEach((key, axis) => player.set(key, tag.int(pos[axis])));
  player.set('SpawnDimension', dimension);
  player.set('SpawnAngle', tag.float(yaw));
  player.set('SpawnForced', TRUE);
}

export function spawnPointOf(player: Entity): Spawn | undefined {
  const point = asCompound(player.get('respawn'));
  const dimension = getString(point, 'dimension') ?? player.get('SpawnDimension')?.value;
  const level = player.level.world.levels.find(({ id }) => id === dimension);
  const pos = point?.get('pos');
  const [x, y, z] = pos?.type === 'intArray' ? pos.value : POSITION_KEYS.map((key) => player.number(key));
  const yaw = getNumber(point, 'yaw') ?? getNumber(point, 'angle') ?? player.number('SpawnAngle');
  return level && { level, pos: [x, y, z], yaw, pitch: getNumber(point, 'pitch') ?? 0 };
}
