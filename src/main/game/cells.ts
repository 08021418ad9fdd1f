import type { Pos } from '#shared/geometry.ts';

/** The block that a point is in. */
export const cellOf = ([x, y, z]: Pos): Pos => [Math.floor(x), Math.floor(y), Math.floor(z)];

export const centreOf = ([x, y, z]: Pos): Pos => [x + 0.5, y + 0.5, z + 0.5];
