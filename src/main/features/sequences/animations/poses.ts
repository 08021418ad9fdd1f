import type { EASINGS, GlidePose } from '#shared/api/sequences.ts';
import { boundsOf, mapPos } from '#shared/editing/region.ts';
import { AXIS_NAMES, type Pos, type Region } from '#shared/geometry.ts';
import { cos, RADIANS_PER_DEGREE, sin } from '../../../game/trigonometry.ts';
import type { Spec } from './blocks.ts';
import { middleOf } from './waves.ts';

const EASE: Record<(typeof EASINGS)[number], (part: number) => number> = {
  linear: (part) => part,
  in: (part) => part * part,
  out: (part) => part * (2 - part),
  'in-out': (part) => part * part * (3 - 2 * part),
};

/** Where a smooth move has its blocks as it begins, and after each frame. */
export function posesOf(spec: Spec<'glide'>, blocks: Region): GlidePose[] {
  const { frames, offset = [0, 0, 0], turn = 0, axis = 'y', scale = 1, easing = 'in-out' } = spec;
  const pivot = spec.pivot ?? middleOf(boundsOf(blocks));
  return Array.from({ length: frames + 1 }, (_, frame) => {
    const part = EASE[easing](frame / frames);
    const at = mapPos(pivot, (from, each) => from + offset[each] * part);
    return { pivot, at, axis, turn: turn * part, scale: 1 + (scale - 1) * part };
  });
}

/** As x, y, z and w. */
export function quaternionOf({ axis, turn }: GlidePose): number[] {
  const half = (-turn * RADIANS_PER_DEGREE) / 2;
  return [...AXIS_NAMES.map((each) => (each === axis ? sin(half) : 0)), cos(half)];
}

/** Where a point goes, both counted from the pivot. */
export function turned(point: Pos, { axis, turn, scale }: GlidePose): Pos {
  const angle = -turn * RADIANS_PER_DEGREE;
  const about = AXIS_NAMES.indexOf(axis);
  const [first, second] = [(about + 1) % 3, (about + 2) % 3];
  return mapPos(point, (value, each) => {
    if (each === about) return value * scale;
    const across = each === first ? -point[second] : point[first];
    return (value * cos(angle) + across * sin(angle)) * scale;
  });
}
