// Edits that write a pattern into a shape. They are worked out first, so that one can be shown as well as made.
import type { RegionOperation, TerrainOperation } from '#shared/api/editing-operations.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { isAirName } from '#shared/blocks/states.ts';
import { parsePattern } from '#shared/editing/block-syntax.ts';
import { MAX_EDIT_BLOCKS } from '#shared/editing/limits.ts';
import { boundsOf, cellsIn, clipRegion, subtractRegion } from '#shared/editing/region.ts';
import { lineCells, shellBoxes, strokeBoxes } from '#shared/editing/shapes.ts';
import { contains, type Box, type Region } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { entitiesIn, removeEntity } from './entities.ts';
import { checkEditable, checkInside, checkLimit } from './guards.ts';
import { hollowPaint } from './hollow.ts';
import { EMPTY, masked, patternPaint, solid, type Painter, type PatternContext } from './paint.ts';
import { sculpting, surfaceBoxes } from './terrain/strokes.ts';
import { paintBoxes } from './write.ts';

type ShapeOperation = RegionOperation | TerrainOperation | OperationOf<'brush' | 'line'>;

interface ShapeEdit {
  /** They may overlap. */
  readonly boxes: readonly Box[];
  readonly paint: Painter;
}

/** Returns how many blocks changed. */
export function applyShapeEdit(level: Level, operation: ShapeOperation): number {
  const { boxes, paint } = shapeEditOf(level, operation, level.world);
  if (boxes.length === 0) return 0;
  level.world.events.permitEdit(onlyErases(level, operation) ? 'break' : 'place', level, boundsOf(boxes));
  return paintBoxes(level, boxes, paint, operation.updates);
}

export function deleteRegion(level: Level, region: Region, updates: boolean): number {
  checkEditable(level, region);
  level.world.events.permitEdit('break', level, boundsOf(region));
  for (const { id } of entitiesIn(level, region)) removeEntity(level, id);
  return paintBoxes(level, region, solid(EMPTY), updates);
}

/** Changes nothing in the level. */
export function shapeEditOf(level: Level, operation: ShapeOperation, context: PatternContext): ShapeEdit {
  const pattern = (text: string): Painter => patternPaint(level.world, text, context);
  if ('region' in operation) checkEditable(level, operation.region);

  switch (operation.kind) {
    case 'fill': {
      const { boxes, paint } = shaped(operation, pattern(operation.pattern));
      return { boxes, paint: masked(level, operation.mask, paint) };
    }
    case 'brush':
    case 'line':
      return {
        boxes: stroke(level, operation),
        paint: masked(level, operation.mask, pattern(operation.pattern)),
      };
    case 'sculpt':
      return sculpting(level, operation);
    case 'paintGround':
      return {
        boxes: surfaceBoxes(level, operation),
        paint: masked(level, operation.mask, pattern(operation.pattern)),
      };
    case 'hollow':
      return { boxes: operation.region, paint: hollowPaint(level, operation.region, operation.thickness) };
    case 'swap': {
      const { region, first, second } = operation;
      const forth = masked(level, first, pattern(`^${second}`));
      const back = masked(level, second, pattern(`^${first}`));
      return { boxes: region, paint: (x, y, z, old) => forth(x, y, z, old) ?? back(x, y, z, old) };
    }
  }
}

function shaped({ region, shell }: OperationOf<'fill'>, paint: Painter): ShapeEdit {
  if (shell !== 'hollow') return { boxes: shell ? shellBoxes(region, shell) : region, paint };
  const inside = subtractRegion(region, shellBoxes(region, 'outline'));
  return {
    boxes: region,
    paint: (x, y, z, old) => (inside.some((box) => contains(box, x, y, z)) ? EMPTY : paint(x, y, z, old)),
  };
}

/** What lies beyond the build height is left out, since a brush near it is bound to spill over. */
function stroke(level: Level, operation: OperationOf<'brush' | 'line'>): Region {
  const points = operation.kind === 'line' ? lineCells(operation.from, operation.to) : operation.points;
  const whole = strokeBoxes(operation, points);
  const boxes = clipRegion(whole, level.bounds);
  if (boxes.length === 0) checkInside(level, boundsOf(whole));
  checkLimit(cellsIn(boxes), MAX_EDIT_BLOCKS, 'blocks in one edit');
  return boxes;
}

function onlyErases({ world }: Level, operation: ShapeOperation): boolean {
  if (!('pattern' in operation)) return operation.kind === 'hollow';
  return parsePattern(operation.pattern, world.catalog).every(
    ({ name }) => name !== undefined && isAirName(name),
  );
}
