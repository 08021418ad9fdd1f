import { MAX_LOUD_BLOCKS } from '#shared/editing/limits.ts';
import type { Box } from '#shared/geometry.ts';
import { cellIndex } from '#shared/section.ts';
import { hooksOf } from '../ticking/behaviour.ts';
import { SKIP_SIDE_EFFECTS, UPDATE_ALL } from '../ticking/flags.ts';
import type { Level } from '../world/level.ts';
import { limitingRows, openChunk } from './guards.ts';
import type { Painter } from './paint.ts';
import { patchesOf, posOf } from './patches.ts';
import { planPatch, sectionAfter, stateIn, type SectionPlan } from './plan.ts';
import { writeInTurn, type Shaper } from './write-in-turn.ts';

/** Fewer changes than this take less history one by one than as a whole section. */
const FEW_CELLS = 48;

/** The way that every edit of more than one block is made. The boxes may overlap. Returns how many blocks changed. */
export function paintBoxes(
  level: Level,
  boxes: readonly Box[],
  paint: Painter,
  updates: boolean,
  shape?: Shaper,
): number {
  let changed = 0;
  const write = (): void => {
    // Held back for as long as the edit may yet turn out small enough to be made as the game would make it.
    const held: SectionPlan[] = [];
    for (const patch of patchesOf(boxes, level.world.reportProgress)) {
      const plan = planPatch(level, patch, paint);
      if (plan.cells.length === 0) continue;
      changed += plan.cells.length;
      openChunk(level, plan.sx, plan.sz);
      held.push(plan);
      if (updates && changed <= MAX_LOUD_BLOCKS) continue;
      for (const each of held.splice(0)) writeAtOnce(level, each, updates);
    }
    changed -= writeInTurn(level, held, shape);
  };
  limitingRows(level.world, updates ? () => level.withUpdates(write) : write);
  return changed;
}

/** Sends no updates itself: `Level.withUpdates` does, once all is written. */
function writeAtOnce(level: Level, plan: SectionPlan, updates: boolean): void {
  const { sx, sy, sz, cells, data } = plan;
  if (!updates && cells.length < FEW_CELLS) {
    cells.forEach((cell, index) => level.set(...posOf(plan, cell), stateIn(plan, index), SKIP_SIDE_EFFECTS));
  } else {
    dropBlockEntities(level, plan, updates);
    level.writeSection(sx, sy, sz, sectionAfter(plan, level.chunks.section(sx, sy, sz)));
  }
  for (const [cell, nbt] of data)
    level.setData(...posOf(plan, cell), nbt ?? undefined, updates ? UPDATE_ALL : SKIP_SIDE_EFFECTS);
}

/** Removes the block entities of the blocks that are about to change type. */
function dropBlockEntities(level: Level, plan: SectionPlan, updates: boolean): void {
  const { behaviours } = level.world.mechanics;
  for (const { pos } of level.blockEntities.inChunk(plan.sx, plan.sz)) {
    const index = pos[1] >> 4 === plan.sy ? plan.cells.indexOf(cellIndex(...pos)) : -1;
    if (index < 0) continue;
    const old = behaviours.block(level.get(...pos));
    if (old.type === behaviours.block(stateIn(plan, index)).type) continue;
    // A block that acts when it is removed is written singly, while it can still read its data.
    if (updates && hooksOf(old).removed) level.set(...pos, stateIn(plan, index), UPDATE_ALL);
    else level.blockEntities.set(...pos, undefined);
  }
}
