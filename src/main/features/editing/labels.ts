// Each operation as the command that does the same, or near enough, for undo, the timeline and schedules.
import type { TerrainOperation } from '#shared/api/editing-operations.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { boundsOf } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';

type Word = string | number | Pos | false | undefined;

export function words(...parts: Word[]): string {
  return parts
    .filter((part) => part !== undefined && part !== false)
    .map((part) => (typeof part === 'object' ? part.join(' ') : part))
    .join(' ')
    .replaceAll('minecraft:', '');
}

export function cornersOf(region: Region): string {
  if (region.length !== 1) return `${region.length} boxes`;
  const { min, max } = boundsOf(region);
  return words(min, max);
}

export function replacing(mask: string | undefined): string | undefined {
  return mask && `replace ${mask}`;
}

/** For a stroke, of which only the first place is named. */
export function andMore({ length }: readonly unknown[]): string | false {
  return length > 1 && `(and ${length - 1} more)`;
}

export function fillLabel({ region, pattern, mask, shell }: OperationOf<'fill'>): string {
  return words('fill', cornersOf(region), pattern, replacing(mask), shell);
}

export function brushLabel({ points, radius, height, pattern, mask }: OperationOf<'brush'>): string {
  return words(
    height ? 'cylinder' : 'sphere',
    points[0],
    radius,
    height,
    pattern,
    replacing(mask),
    andMore(points),
  );
}

export function terrainLabel(operation: TerrainOperation): string {
  const { points, radius } = operation;
  const parts =
    operation.kind === 'sculpt'
      ? [operation.mode, points[0], radius, operation.mode !== 'flatten' && operation.amount]
      : ['paint', points[0], radius, operation.depth, operation.pattern, replacing(operation.mask)];
  return words('terrain', ...parts, andMore(points));
}
