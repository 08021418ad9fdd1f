import type { FigureUpdate } from '#shared/api/figures.ts';
import { chunksAround } from '#shared/chunk-area.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { DELETED_CHUNKS } from '../../../engine/world/deleted-chunks.ts';
import type { Level } from '../../../engine/world/level.ts';
import { ENTITIES, BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { placeOfKey } from '../../../engine/world/placed.ts';
import type { WorldChanges } from '../../../engine/world/world.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import type { EntityTable } from '../../../game/entities/table/entity-table.ts';
import { entityLook } from './entity-looks.ts';
import { entityPose } from './entity-poses.ts';
import type { FilledMaps } from './filled-maps.ts';
import { glideTicksOf, type Interpolation } from './interpolation.ts';
import { SentFigures } from './sent-figures.ts';
import { StoredFigures } from './stored-figures.ts';

/** The figures around one client's view, and what it has been told of them. */
export class FigureWatch {
  readonly level: Level;
  private readonly table: EntityTable;
  private readonly interpolation: Interpolation;
  private readonly maps: FilledMaps;
  private readonly stored: StoredFigures;
  private sent = new SentFigures();

  constructor(level: Level, table: EntityTable, interpolation: Interpolation, maps: FilledMaps) {
    this.level = level;
    this.table = table;
    this.interpolation = interpolation;
    this.maps = maps;
    this.stored = new StoredFigures(level, table);
  }

  note({ sections, rows }: WorldChanges): void {
    if (rows.has(ENTITIES.name) || rows.has(DELETED_CHUNKS.name)) return this.stored.outdate();
    for (const [sx, , sz] of sections[this.level.index]) this.stored.outdate([sx, sz]);
    for (const key of rows.get(BLOCK_ENTITIES.name) ?? []) {
      const [x, , z] = placeOfKey(key).pos;
      this.stored.outdate([x >> 4, z >> 4]);
    }
  }

  /** What has changed since the update whose serial is `known`. For any other, everything. */
  update(centre: ChunkPos, radius: number, tick: number, known: number): FigureUpdate {
    if (known !== this.sent.serial) this.sent = new SentFigures();
    const { sent } = this;
    const more = this.stored.cover(chunksAround({ centre, radius }));
    for (const { blocks } of this.stored.chunks)
      for (const { id, pos, look } of blocks.values()) sent.offer(id, '', look, () => look, [...pos, 0, 0]);

    const entities = this.entitiesAround(centre, radius);
    const gliding = this.interpolation.posesAt(
      tick,
      entities.filter((entity) => entity.inTable && glideTicksOf(entity) > 0),
    );
    for (const entity of entities) {
      const { id, uuid, data } = entity;
      sent.offer(
        id,
        uuid,
        data,
        () => entityLook(entity, this.maps),
        gliding.get(entity) ?? entityPose(entity),
      );
    }
    return { ...sent.finish(), more };
  }

  /** Whether or not the game has them loaded. */
  private entitiesAround([cx, cz]: ChunkPos, radius: number): Entity[] {
    const { byId, bySection } = this.table.recorded;
    const around = bySection.between(
      this.level.index,
      [cx - radius, -Infinity, cz - radius],
      [cx + radius, Infinity, cz + radius],
    );
    const found = (around ?? []).filter(
      ({ inTable, x, z }) => inTable && Math.hypot((x >> 4) - cx, (z >> 4) - cz) <= radius,
    );
    for (const { entities } of this.stored.chunks)
      for (const [id, { handles }] of entities) if (!byId.get(id)?.inTable) found.push(...handles);
    return found;
  }
}
