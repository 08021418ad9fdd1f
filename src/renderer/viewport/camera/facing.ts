// The game's angles, in degrees: a yaw of 0 faces south, and a positive pitch looks down.
import { MathUtils, Vector3 } from 'three';
import type { Pos } from '#shared/geometry.ts';

export interface Facing {
  readonly yaw: number;
  readonly pitch: number;
}

export function forwardOf({ yaw, pitch }: Facing): Pos {
  return new Vector3()
    .setFromSphericalCoords(1, MathUtils.degToRad(90 + pitch), MathUtils.degToRad(-yaw))
    .toArray();
}

export function facingOf([x, y, z]: Pos): Facing {
  return {
    yaw: MathUtils.radToDeg(Math.atan2(-x, z)),
    pitch: MathUtils.radToDeg(Math.atan2(-y, Math.hypot(x, z))),
  };
}
