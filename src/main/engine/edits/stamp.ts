import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { isAirName, splitState } from '#shared/blocks/states.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { cellBox, clipRegion, subtractBox, translateRegion } from '#shared/editing/region.ts';
import { add, translate, type Box, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { positionOf } from '../world/entities.ts';
import type { Level } from '../world/level.ts';
import { clipBox, setBoxes } from './clips.ts';
import { addEntity } from './entities.ts';
import { checkEditSize, checkInside, openChunk } from './guards.ts';
import { compileMask, type Mask } from './masks.ts';
import type { BlockWithData } from './paint.ts';
import { columnsOf, patchesOf, posOf } from './patches.ts';
import { movePlaces, movePlacesWithin, shiftedBy } from './places.ts';

/** A clip as it would lie in a level with its corner at `origin`. `mask` chooses among the clip's own blocks. */
export class Stamp {
  readonly bounds: Box;
  /** They hold every cell that it writes. */
  readonly boxes: readonly Box[];
  readonly level: Level;
  private readonly clip: Clip;
  private readonly origin: Pos;
  private readonly mask: Mask | undefined;
  /** By place in the clip's states. `nbt` is null for those that can have data, to be looked up cell by cell. */
  private readonly blocks: readonly BlockWithData[];
  private readonly data: ReadonlyMap<string, Compound>;

  constructor(level: Level, clip: Clip, origin: Pos, mask?: string) {
    const { states, catalog } = level.world;
    this.level = level;
    this.clip = clip;
    this.origin = origin;
    this.bounds = translate(clipBox(clip), origin);
    this.boxes = clipRegion(translateRegion(setBoxes(clip), origin), level.bounds);
    this.mask =
      mask === undefined ? undefined : compileMask(level.world, mask, (...pos) => this.data.get(String(pos)));
    this.data = new Map(
      clip.blockEntities.map(({ pos, nbt }) => [String(pos), movePlacesWithin(clip, nbt, shiftedBy(origin))]),
    );

    const withData = new Set(clip.blockEntities.map(({ pos }) => clip.get(...pos)));
    this.blocks = clip.states.map((text, place) => {
      const { name, properties } = splitState(text || 'air');
      const holdsData = withData.has(place) || blockEntityTypeOf(name) !== undefined;
      return {
        state: states.intern(name, catalog.complete(name, properties)),
        nbt: holdsData ? null : undefined,
      };
    });
  }

  /** Refuses a place where any block but air would fall outside the world. */
  checkFits(): void {
    const { level, clip, origin } = this;
    checkEditSize(this.boxes);
    const outside = subtractBox(translateRegion(setBoxes(clip), origin), level.bounds);
    for (const patch of patchesOf(outside, level.world.reportProgress)) {
      for (const cell of patch.cells) {
        const pos = posOf(patch, cell);
        const block = this.blockAt(...pos);
        if (block && !isAirName(level.world.states.get(block.state).name)) checkInside(level, cellBox(pos));
      }
    }
  }

  /** A `Paint`. Undefined wherever it writes nothing. */
  readonly blockAt = (x: number, y: number, z: number): BlockWithData | undefined => {
    const { clip, origin, mask } = this;
    const { size } = clip;
    x -= origin[0];
    y -= origin[1];
    z -= origin[2];
    if (x < 0 || y < 0 || z < 0 || x >= size[0] || y >= size[1] || z >= size[2]) return undefined;
    const place = clip.get(x, y, z);
    if (place === UNSET) return undefined;

    const block = this.blocks[place];
    const nbt = block.nbt === null ? this.data.get(`${x},${y},${z}`) : undefined;
    if (mask && !mask(x, y, z, block.state)) return undefined;
    return nbt ? { state: block.state, nbt } : block;
  };

  /** Cancels the pending ticks of the cells that it covers. */
  dropTicks(): void {
    const { level } = this;
    const { mechanics, reportProgress } = level.world;
    const isCovered = (pos: Pos): boolean => this.blockAt(...pos) !== undefined;
    for (const { cx, cz } of columnsOf(this.boxes, reportProgress)) {
      if (!mechanics.pendingTicks(level, cx, cz).some(({ pos }) => isCovered(pos))) continue;
      openChunk(level, cx, cz);
      mechanics.dropPendingTicks(level, cx, cz, isCovered);
    }
  }

  /** Gives the cells that it covers the clip's pending ticks, in place of their own. */
  replaceTicks(): void {
    this.dropTicks();
    for (const tick of this.clip.ticks) {
      const pos = add(tick.pos, this.origin);
      if (!this.blockAt(...pos)) continue;
      openChunk(this.level, pos[0] >> 4, pos[2] >> 4);
      this.level.world.mechanics.addPendingTick(this.level, { ...tick, pos });
    }
  }

  addEntities(): void {
    this.clip.entities.forEach((entity, done, { length }) => {
      addEntity(this.level, movePlaces(entity, shiftedBy(this.origin)), add(positionOf(entity), this.origin));
      this.level.world.reportProgress(done, length);
    });
  }
}
