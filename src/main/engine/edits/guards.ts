import { EMPTY_CHUNK } from '#shared/chunk.ts';
import {
  MAX_CLIP_BLOCKS,
  MAX_EDIT_BLOCKS,
  MAX_EDIT_CHUNKS,
  MAX_EDIT_ROWS,
  MAX_HOLLOW_BLOCKS,
} from '#shared/editing/limits.ts';
import { boundsOf, cellsIn } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { contains, MAX_COORDINATE, volumeOf, type Box, type Region } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import type { World } from '../world/world.ts';
import { reviveChunk } from './delete-chunks.ts';

/** Refuses an amount past its limit. `what` is its unit and its whole: "blocks in one edit". */
export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount <= limit) return;
  const [found, most] = [amount, limit].map((value) => value.toLocaleString('en'));
  throw new UserError(`Too large: the limit is ${most} ${what}, and this has ${found}`);
}

export function chunksUnder({ min, max }: Box): number {
  return ((max[0] >> 4) - (min[0] >> 4) + 1) * ((max[2] >> 4) - (min[2] >> 4) + 1);
}

export function checkEditSize(boxes: readonly Box[]): void {
  checkLimit(cellsIn(boxes), MAX_EDIT_BLOCKS, 'blocks in one edit');
  const chunks = boxes.reduce((sum, box) => sum + chunksUnder(box), 0);
  checkLimit(chunks, MAX_EDIT_CHUNKS, 'chunks in one edit');
}

export function checkCopySize(region: Region): void {
  checkLimit(cellsIn(region), MAX_CLIP_BLOCKS, 'blocks in one copy');
}

export function checkStackSize(region: Region, count: number): void {
  checkLimit(cellsIn(region) * count, MAX_EDIT_BLOCKS, 'blocks in one edit');
}

export function checkHollowSize(region: Region): void {
  checkLimit(volumeOf(boundsOf(region)), MAX_HOLLOW_BLOCKS, 'blocks around what is hollowed');
}

export function checkInside(level: Level, { min, max }: Box): void {
  for (const [x, y, z] of [min, max]) {
    if (contains(level.bounds, x, y, z)) continue;
    throw new UserError(
      y < level.minY || y > level.maxY
        ? `y = ${y} is outside the build height, which runs from ${level.minY} to ${level.maxY}`
        : `${x} ${y} ${z} is beyond the edge of the world (±${MAX_COORDINATE})`,
    );
  }
}

export function checkNotEmpty(region: Region): void {
  if (region.length === 0) throw new UserError('Nothing is selected');
}

/** For a region that is to be written to as a whole. */
export function checkEditable(level: Level, region: Region): void {
  checkNotEmpty(region);
  checkEditSize(region);
  checkInside(level, boundsOf(region));
}

export function tooManyRows(): UserError {
  return new UserError(
    `Too large: the limit is ${MAX_EDIT_ROWS.toLocaleString('en')} block entities and pending ticks in one edit. ` +
      'Make it in parts or, for a fluid, without block updates ("strict").',
  );
}

/** Stops an edit that is filling memory. Updates add rows too, so this checks whenever the edit reports progress. */
export function limitingRows(world: World, edit: () => void): void {
  const { reportProgress, tables } = world;
  const countRows = (): number => tables.values().reduce((sum, { size }) => sum + size, 0);
  const most = countRows() + MAX_EDIT_ROWS;
  world.reportProgress = (done, total) => {
    if (countRows() > most) throw tooManyRows();
    reportProgress(done, total);
  };
  try {
    edit();
  } finally {
    world.reportProgress = reportProgress;
  }
}

/** Call it before any change to a chunk. */
export function openChunk(level: Level, cx: number, cz: number): void {
  const { world } = level;
  const wasDeleted = world.deletedChunks.has(level.index, cx, cz);
  if (wasDeleted) reviveChunk(level, cx, cz);
  level.beginEdit(cx, cz);
  const imported = level.chunks.imported(cx, cz);
  if (imported.unfinished) {
    world.warn('This edit reaches chunks that the game has not finished generating, and may overwrite');
  } else if ((wasDeleted || imported === EMPTY_CHUNK) && world.source.generatesLand?.(level.index)) {
    world.warn(
      'This edit reaches land that the game has not generated. It will leave those chunks empty around the edit, down to the void.',
    );
  }
}
