// Edits that put down a copy of something. Each returns how many blocks changed.
import type { OperationOf } from '#shared/api/operations.ts';
import { MAX_LOUD_BLOCKS } from '#shared/editing/limits.ts';
import { boundsOf, mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { add, intersect, volumeOf, type Pos } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { copyForClone, copyRegion } from './copy.ts';
import { changeEntity, entitiesIn } from './entities.ts';
import { carryEntity } from './entity-tags.ts';
import { pasteBiomes } from './fill-biome.ts';
import { checkEditable, checkInside, checkStackSize } from './guards.ts';
import { EMPTY, type Painter } from './paint.ts';
import { positionsIn } from './patches.ts';
import { Stamp } from './stamp.ts';
import { turnClipBy } from './turn-clip.ts';
import { paintBoxes } from './write.ts';

/** Does all of a paste but write its blocks. */
export function beginPaste(level: Level, stamp: Stamp): void {
  stamp.checkFits();
  level.world.events.permitEdit('place', level, stamp.bounds);
  // Ticks go first. Otherwise a block that is pasted with updates schedules its own, and the copied one is ignored.
  stamp.replaceTicks();
  stamp.addEntities();
}

export function paste(level: Level, stamp: Stamp, updates: boolean): number {
  beginPaste(level, stamp);
  return paintBoxes(level, stamp.boxes, stamp.blockAt, updates);
}

/** Counts only the destination's blocks, as the game does. */
export function clone(
  level: Level,
  { box, dimension, to, mask, mode, updates }: OperationOf<'clone'>,
): number {
  const source = dimension === undefined ? level : level.world.level(dimension);
  checkEditable(source, [box]);
  const clip = copyForClone(source, [box]);
  const target = new Stamp(level, clip, to, mask);
  checkInside(level, target.bounds);
  const overlaps = source === level && intersect(box, target.bounds) !== undefined;
  if (overlaps && mode === 'normal') {
    throw new UserError('The source and the destination overlap. Add "replace force" to clone anyway.');
  }

  return putClone(target, mode === 'move' ? new Stamp(source, clip, box.min, mask) : undefined, updates);
}

/** `original` is erased first, for a clone that moves. */
export function putClone(target: Stamp, original: Stamp | undefined, updates: boolean): number {
  const { level } = target;
  const { events } = level.world;
  if (original) events.permitEdit('break', original.level, original.bounds);
  events.permitEdit('place', level, target.bounds);
  if (original) {
    original.dropTicks();
    paintBoxes(original.level, original.boxes, erasing(original), updates);
  }
  target.replaceTicks();
  const unchanged =
    updates && volumeOf(target.bounds) <= MAX_LOUD_BLOCKS ? alreadyInPlace(level, target) : [];
  const changed = paintBoxes(level, target.boxes, target.blockAt, updates);
  // The game updates the neighbours of every block that it clones, which map makers use to send an update.
  for (const pos of unchanged) {
    const ref = level.at(...pos);
    ref.notify(ref.block);
  }
  return changed;
}

function alreadyInPlace(level: Level, stamp: Stamp): Pos[] {
  return positionsIn(stamp.boxes, level.world.reportProgress)
    .filter((pos) => stamp.blockAt(...pos)?.state === level.get(...pos))
    .toArray();
}

/** Entities move too, and keep their UUIDs. The place that it leaves keeps its biomes. */
export function move(level: Level, operation: OperationOf<'move'>): number {
  const { region, turns = [], offset, mask, biomes, updates } = operation;
  checkEditable(level, region);
  if (turns.length === 0 && offset.every((distance) => distance === 0)) return 0;
  const clip = copyRegion(level, region);
  const { min } = boundsOf(region);
  const original = new Stamp(level, clip, min, mask);
  const turned = turnClipBy(clip, turns, level.world);
  const corner = add(min, offset);
  const target = new Stamp(level, turned, corner, mask);
  target.checkFits();
  level.world.events.permitEdit('break', level, original.bounds);
  level.world.events.permitEdit('place', level, target.bounds);

  // The clip lists them in the same order.
  entitiesIn(level, region).forEach(({ id, nbt }, place) => {
    const moved = turns.length > 0 ? carryEntity(turned.entities[place], corner) : carryEntity(nbt, offset);
    changeEntity(level, id, moved);
  });
  original.dropTicks();
  target.replaceTicks();
  if (biomes) pasteBiomes(level, turned, corner);
  const erase = erasing(original);
  const paint: Painter = (x, y, z, before) => target.blockAt(x, y, z) ?? erase(x, y, z, before);
  return paintBoxes(level, [...original.boxes, ...target.boxes], paint, updates);
}

export function stack(
  level: Level,
  { region, offset, count, mask, biomes, updates }: OperationOf<'stack'>,
): number {
  checkEditable(level, region);
  checkStackSize(region, count);
  if (offset.every((distance) => distance === 0))
    throw new UserError('The copies need an offset, or they all fall on the original');
  const clip = copyRegion(level, region);
  const { min } = boundsOf(region);
  const cornerOf = (copy: number): Pos => mapPos(min, (start, axis) => start + copy * offset[axis]);
  const stampOf = (copy: number): Stamp => new Stamp(level, clip, cornerOf(copy), mask);
  const last = stampOf(count);
  last.checkFits();
  level.world.events.permitEdit('place', level, boundsOf([stampOf(1).bounds, last.bounds]));

  let changed = 0;
  for (let copy = 1; copy <= count; copy++) {
    const stamp = stampOf(copy);
    stamp.replaceTicks();
    stamp.addEntities();
    if (biomes) pasteBiomes(level, clip, cornerOf(copy));
    changed += paintBoxes(level, stamp.boxes, stamp.blockAt, updates);
  }
  return changed;
}

function erasing(stamp: Stamp): Painter {
  return (x, y, z) => stamp.blockAt(x, y, z) && EMPTY;
}
