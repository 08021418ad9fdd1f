import type { StateId } from '#shared/blocks/states.ts';
import { Clip } from '#shared/clip.ts';
import { boundsOf, translateRegion } from '#shared/editing/region.ts';
import { add, sizeOf, subtract, type Pos, type Region } from '#shared/geometry.ts';
import { positionOf } from '../world/entities.ts';
import type { Level } from '../world/level.ts';
import { biomeIn, sampleBiomes } from './biomes.ts';
import { fillClip } from './clips.ts';
import { carryEntity } from './entity-tags.ts';
import { checkCopySize, checkNotEmpty } from './guards.ts';
import { columnsOf, covers } from './patches.ts';

/** All that is in a region: blocks, block entities, entities, pending ticks and biomes. The rest of its box is unset. */
export function copyRegion(level: Level, region: Region): Clip {
  const clip = copyForClone(level, region);
  const { min } = boundsOf(region);
  clip.origin = min;
  for (const column of columnsOf(region, level.world.reportProgress)) {
    for (const { nbt } of level.entities.inChunk(column.cx, column.cz)) {
      if (covers(column, positionOf(nbt))) clip.entities.push(carryEntity(nbt, subtract([0, 0, 0], min)));
    }
  }
  sampleBiomes(clip, (pos) => biomeAt(level, add(pos, min)));
  return clip;
}

/** Only blocks, with their block entities and pending ticks. */
export function copyForClone(level: Level, region: Region): Clip {
  const clip = copyBlocks(level, region);
  const { min } = boundsOf(region);
  const { mechanics, reportProgress } = level.world;
  for (const column of columnsOf(region, reportProgress)) {
    for (const { pos, nbt } of level.dataInChunk(column.cx, column.cz)) {
      if (covers(column, pos)) clip.blockEntities.push({ pos: subtract(pos, min), nbt });
    }
    for (const tick of mechanics.pendingTicks(level, column.cx, column.cz))
      if (covers(column, tick.pos)) clip.ticks.push({ ...tick, pos: subtract(tick.pos, min) });
  }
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
  return biomeIn(level.biomes.section(pos[0] >> 4, pos[1] >> 4, pos[2] >> 4), pos);
}
