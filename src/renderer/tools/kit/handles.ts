// Knobs and arrows on the faces of a box, and drags that keep to a line or a plane.
import { Plane, Vector3 } from 'three';
import { AXES, mapPos, withAxis } from '#shared/editing/region.ts';
import { add, sizeOf, type Box, type Pos } from '#shared/geometry.ts';
import type { Viewport } from '../../viewport/viewport-api.ts';
import type { Gizmo, Handle } from './preview/gizmo.ts';
import type { Pointer } from './tool.ts';

/** How far a drag has gone, in whole blocks. Undefined while the pointer is where that cannot be told. */
export type Drag = (pointer: Pointer) => Pos | undefined;

/** Pixels from a face to the middle of its arrow's head. */
export const ARROW_REACH = 44;
/** Pixels from a handle's middle within which it can be taken. */
const GRIP = 12;
/** Near the horizon a pixel is worth any number of blocks, so a drag stops following there. */
const MAX_DRAG = 4096;

export function handlesOn(
  { min, max }: Box,
  look: Handle['look'],
  signs: readonly (1 | -1)[] = [1, -1],
): Handle[] {
  const middle = mapPos(min, (low, axis) => (low + max[axis] + 1) / 2);
  const span = Math.max(...sizeOf({ min, max }));
  return AXES.flatMap((axis) =>
    signs.map((sign) => ({
      look,
      axis,
      sign,
      span,
      anchor: withAxis(middle, axis, sign > 0 ? max[axis] + 1 : min[axis]),
    })),
  );
}

export function handleGizmos(handles: readonly Handle[], lit: Handle | undefined): Gizmo[] {
  return handles.map((handle) => ({
    kind: 'handle',
    handle,
    lit: handle.look === lit?.look && handle.axis === lit.axis && handle.sign === lit.sign,
  }));
}

export function outwardOf({ axis, sign }: Pick<Handle, 'axis' | 'sign'>): Pos {
  return withAxis([0, 0, 0], axis, sign);
}

/** Undefined behind the camera. */
export function blocksPerPixel(viewport: Viewport, point: Pos): number | undefined {
  const [x, , z] = viewport.camera.forward;
  const level = Math.hypot(x, z);
  const across: Pos = level > 0 ? [-z / level, 0, x / level] : [1, 0, 0];
  const [here, beside] = [viewport.project(point), viewport.project(add(point, across))];
  return here && beside && 1 / Math.hypot(here.x - beside.x, here.y - beside.y);
}

export function handleAt(
  viewport: Viewport,
  handles: readonly Handle[],
  pointer: Pointer,
): Handle | undefined {
  const distanceTo = (handle: Handle): number => {
    const reach = handle.look === 'arrow' ? ARROW_REACH * (blocksPerPixel(viewport, handle.anchor) ?? 0) : 0;
    const seen = viewport.project(
      add(
        handle.anchor,
        mapPos(outwardOf(handle), (unit) => unit * reach),
      ),
    );
    return seen ? Math.hypot(seen.x - pointer.x, seen.y - pointer.y) : Infinity;
  };
  const distances = handles.map(distanceTo);
  const least = Math.min(...distances);
  return least <= GRIP ? handles[distances.indexOf(least)] : undefined;
}

/** Along a handle's axis. */
export function axisDrag(viewport: Viewport, { anchor, axis }: Handle, start: Pointer): Drag {
  // Of all the planes through the axis, the one that faces the camera.
  const normal = new Vector3(...anchor).sub(new Vector3(...viewport.camera.position)).setComponent(axis, 0);
  const drag = planeDrag(viewport, anchor, normal.normalize(), start);
  return (pointer) => {
    const moved = drag(pointer);
    return moved && withAxis([0, 0, 0], axis, moved[axis]);
  };
}

/** Sideways, at the height of a point. */
export function levelDrag(viewport: Viewport, through: Pos, start: Pointer): Drag {
  return planeDrag(viewport, through, new Vector3(0, 1, 0), start);
}

function planeDrag(viewport: Viewport, through: Pos, normal: Vector3, start: Pointer): Drag {
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal, new Vector3(...through));
  const meet = ({ x, y }: Pointer): Vector3 | null =>
    viewport.rayAt(x, y).intersectPlane(plane, new Vector3());
  const from = meet(start);
  return (pointer) => {
    const moved = from && meet(pointer)?.sub(from);
    return moved && moved.length() <= MAX_DRAG ? mapPos(moved.toArray(), Math.round) : undefined;
  };
}
