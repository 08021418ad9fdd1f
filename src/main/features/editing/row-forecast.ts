// Finding out that an edit makes too many rows by making them takes seconds and a gigabyte, so they are counted first.
import type { OperationOf } from '#shared/api/operations.ts';
import { DIRECTIONS, STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import { parsePattern } from '#shared/editing/block-syntax.ts';
import { MAX_EDIT_ROWS } from '#shared/editing/limits.ts';
import { boundsOf, cellsIn } from '#shared/editing/region.ts';
import { contains, sectionBox, type Box, type Pos } from '#shared/geometry.ts';
import { tooManyRows } from '../../engine/edits/guards.ts';
import { patchesOf, posOf } from '../../engine/edits/patches.ts';
import { planPatch, stateIn, type SectionPlan } from '../../engine/edits/plan.ts';
import { shapeEditOf } from '../../engine/edits/shape-edits.ts';
import { isAir } from '../../engine/edits/survey.ts';
import type { Level } from '../../engine/world/level.ts';

const FLUID = /^minecraft:(water|lava)$/;
const TICKING = 'minecraft:hopper';
const TRIAL = { newSeed: () => 0, warn() {} };

/** Counts only the rows that are sure to come. The rest are caught as the edit runs. */
export function refuseTooManyRows(level: Level, operation: OperationOf<'fill' | 'brush' | 'line'>): void {
  const { world } = level;
  const { updates } = operation;
  const mayAddRows = parsePattern(operation.pattern, world.catalog).some(
    ({ name = '', nbt }) => nbt ?? (updates && (name === TICKING || FLUID.test(name))),
  );
  if (!mayAddRows) return;
  const { boxes, paint } = shapeEditOf(level, operation, TRIAL);
  if (cellsIn(boxes) <= MAX_EDIT_ROWS) return;

  const bounds = boundsOf(boxes);
  // The edit may replace any row that there is now.
  let room = world.tables.values().reduce((sum, { size }) => sum + size, MAX_EDIT_ROWS);
  for (const patch of patchesOf(boxes, world.reportProgress)) {
    const plan = planPatch(level, patch, paint);
    for (const nbt of plan.data.values()) if (nbt) room--;
    if (updates) room -= ticksStartedBy(level, plan, bounds);
    if (room < 0) throw tooManyRows();
  }
}

function ticksStartedBy(level: Level, plan: SectionPlan, bounds: Box): number {
  const nameAt = (index: number): string => level.world.states.get(stateIn(plan, index)).name;
  const { min, max } = sectionBox(plan.sx, plan.sy, plan.sz);
  const isDeep = min.every((low, axis) => low > bounds.min[axis] && max[axis] < bounds.max[axis]);
  if (isDeep && typeof plan.states === 'number' && nameAt(0) !== TICKING) return 0;

  const meetsAir = ([x, y, z]: Pos): boolean =>
    DIRECTIONS.some((side) => {
      const beside = [x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]] as const;
      return !contains(bounds, ...beside) && isAir(level, level.get(...beside));
    });
  return plan.cells.filter(
    (cell, index) =>
      nameAt(index) === TICKING || (!isDeep && FLUID.test(nameAt(index)) && meetsAir(posOf(plan, cell))),
  ).length;
}
