import type { Pos } from '#shared/geometry.ts';
import type {
  ColumnCoordinates,
  Coordinate,
  Coordinates,
  Rotation,
} from '#shared/mcfunction/arguments/coordinates.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../entities/entity.ts';
import { eyesOf } from '../entities/sight.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { atan2, cos, DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, sin, wrapDegrees } from '../trigonometry.ts';

const { floor, fround } = Math;

export interface Angles {
  readonly yaw: number;
  readonly pitch: number;
}

export function positionOf(coordinates: Coordinates, source: Source): Pos {
  if (coordinates.kind === 'local') return localPosition(coordinates, source);
  const [x, y, z] = source.pos;
  return [along(coordinates.x, x), along(coordinates.y, y), along(coordinates.z, z)];
}

export function blockPosOf(coordinates: Coordinates, source: Source): Pos {
  const [x, y, z] = positionOf(coordinates, source);
  return [floor(x) || 0, floor(y) || 0, floor(z) || 0];
}

export function columnOf({ x, z }: ColumnCoordinates, { pos }: Source): readonly [x: number, z: number] {
  return [along(x, pos[0]), along(z, pos[2])];
}

export function rotationOf({ yaw, pitch }: Rotation, source: Angles): Angles {
  return { yaw: fround(along(yaw, source.yaw)), pitch: fround(along(pitch, source.pitch)) };
}

/** By default, the source's own. */
export function levelOf(id: string | undefined, { level }: Source): Level | Failure {
  if (id === undefined) return level;
  return level.world.levels.find((each) => each.id === id) ?? new Failure(`Unknown dimension ${id}`);
}

export function anchorPointOf(entity: Entity, anchor: Source['anchor']): Pos {
  return anchor === 'eyes' ? eyesOf(entity) : entity.pos;
}

/** Where `^` and `facing` count from. */
export function anchorOf({ pos, anchor, executor }: Source): Pos {
  return anchor === 'eyes' && executor ? [pos[0], pos[1] + executor.eyeHeight, pos[2]] : pos;
}

export function facingFrom(from: Pos, to: Pos): Angles {
  const [dx, dy, dz] = [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
  return {
    yaw: wrapDegrees(fround(atan2(dz, dx) * DEGREES_PER_RADIAN) - 90),
    pitch: wrapDegrees(-atan2(dy, Math.sqrt(dx * dx + dz * dz)) * DEGREES_PER_RADIAN),
  };
}

function along({ relative, value }: Coordinate, origin: number): number {
  return relative ? origin + value : value;
}

function localPosition({ left, up, forward }: Coordinates & { kind: 'local' }, source: Source): Pos {
  const [fx, fy, fz] = direction(source.yaw, -source.pitch);
  const [ux, uy, uz] = direction(source.yaw, 90 - source.pitch);
  const [lx, ly, lz] = [fz * uy - fy * uz, fx * uz - fz * ux, fy * ux - fx * uy];
  const [x, y, z] = anchorOf(source);
  return [
    x + (fx * forward + ux * up + lx * left),
    y + (fy * forward + uy * up + ly * left),
    z + (fz * forward + uz * up + lz * left),
  ];
}

/** In floats, as the game has it. */
function direction(yaw: number, elevation: number): Pos {
  const [around, upwards] = [radians(yaw + 90), radians(elevation)];
  const flat = cos(upwards);
  return [fround(cos(around) * flat), sin(upwards), fround(sin(around) * flat)];
}

function radians(degrees: number): number {
  return fround(fround(degrees) * RADIANS_PER_DEGREE);
}
