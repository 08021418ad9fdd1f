import type { StateId } from '#shared/blocks/states.ts';
import { Clip } from '#shared/clip.ts';
import { boundsOf, translateRegion } from '#shared/editing/region.ts';
import { add, sizeOf, subtract, type Pos, type Region } from '#shared/geometry.ts';
import { positionOf } from '../world/entities.ts';
import type { Level } from '../world/level.ts';
import { biomeIn, sampleBiomes } from './biomes.ts';
import { fillClip } from './clips.ts';
import { moveEntity } from './entity-tags.ts';
import { checkCopySize, checkNotEmpty } from './guards.ts';
import { columnsOf, covers } from './patches.ts';

/** All that is in a region: blocks, block entities, entities, pending ticks and biomes. The rest of its box is unset. */
export function copyRegion(level: Level, region: Region): Clip {
  const clip = copyBlocks(level, region);
  const { min } = boundsOf(region);
  for (const column of columnsOf(region, level.world.reportProgress)) {
    const { blockEntities, entities, ticks } = level.chunk(column.cx, column.cz);
    for (const { pos, nbt } of blockEntities) {
      if (covers(column, pos)) clip.blockEntities.push({ pos: subtract(pos, min), nbt });
    }
    for (const entity of entities) {
      const pos = positionOf(entity);
      if (covers(column, pos)) clip.entities.push(moveEntity(entity, subtract(pos, min)));
    }
    for (const tick of ticks)
      if (covers(column, tick.pos)) clip.ticks.push({ ...tick, pos: subtract(tick.pos, min) });
  }
  sampleBiomes(clip, (pos) => biomeAt(level, add(pos, min)));
  return clip;
}

/** Only the block states. */
export function copyBlocks(level: Level, region: Region): Clip {
  checkNotEmpty(region);
  checkCopySize(region);
  const { info, states, reportProgress } = level.world;
  const bounds = boundsOf(region);
  const [left, bottom, north] = bounds.min;
  const clip = new Clip(sizeOf(bounds), info.dataVersion);
  const places: StateId[] = [];
  const stateAt = (x: number, y: number, z: number): StateId => {
    const state = level.get(left + x, bottom + y, north + z);
    return (places[state] ??= clip.intern(states.get(state).text));
  };
  fillClip(clip, translateRegion(region, subtract([0, 0, 0], bounds.min)), stateAt, reportProgress);
  return clip;
}

function biomeAt(level: Level, pos: Pos): string | undefined {
  return biomeIn(level.chunks.imported(pos[0] >> 4, pos[2] >> 4).biomes.get(pos[1] >> 4), pos);
}
