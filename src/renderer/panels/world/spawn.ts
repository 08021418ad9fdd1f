import type { WorldSettings } from '#shared/api/editing.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';

export type Spawn = WorldSettings['spawn'];

const HAS_YAW = dataVersionOf('1.16.2');
/** From then on it also has a pitch, and may be in any dimension. */
const IS_FREE = dataVersionOf('1.21.9');

export function spawnLine({ dimension, pos, yaw, pitch }: Spawn, dataVersion: number): string {
  const rotation = dataVersion < HAS_YAW ? [] : dataVersion < IS_FREE ? [yaw] : [yaw, pitch];
  return `execute in ${dimension} run setworldspawn ${[...pos, ...rotation.map((angle) => +angle.toFixed(1))].join(' ')}`;
}

export function canSpawnIn(dimension: string, dataVersion: number): boolean {
  return dimension === OVERWORLD || dataVersion >= IS_FREE;
}

/** The cell above the middle of a box's top. */
export function onTopOf({ min, max }: Box): Pos {
  return [(min[0] + max[0]) >> 1, max[1] + 1, (min[2] + max[2]) >> 1];
}
