import { Box3, Vector3 } from 'three';
import { isAirName, splitState } from '#shared/blocks/states.ts';
import { cellForClick } from '#shared/editing/placement.ts';
import { add, type Box, type Pos } from '#shared/geometry.ts';
import type { Hit, Viewport } from '../../viewport/viewport-api.ts';
import type { Pointer } from './tool.ts';

/** Undefined over the sky, and over the bare ground plane of an empty world. */
export function blockUnder(pointer: Pointer | undefined): Hit | undefined {
  const hit = pointer?.hit;
  return hit && !isAirName(splitState(hit.state).name) ? hit : undefined;
}

/** The block under the pointer or, on the ground plane, the cell that stands on it. */
export function cellUnder(pointer: Pointer | undefined): Pos | undefined {
  return blockUnder(pointer)?.pos ?? cellBefore(pointer);
}

/** The cell that something put on the surface under the pointer would take. */
export function cellBefore(pointer: Pointer | undefined): Pos | undefined {
  return pointer?.hit && cellForClick(pointer.hit, pointer.hit.state);
}

/** Where the pointer's ray enters a box, whatever is in the way. */
export function pointOnBox(viewport: Viewport, { min, max }: Box, { x, y }: Pointer): Pos | undefined {
  const bounds = new Box3(new Vector3(...min), new Vector3(...add(max, [1, 1, 1])));
  const ray = viewport.rayAt(x, y);
  return bounds.containsPoint(ray.origin) ? undefined : ray.intersectBox(bounds, new Vector3())?.toArray();
}
