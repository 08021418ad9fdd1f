import type { EntityView } from '#shared/api/editing.ts';
import { subtract, type Pos } from '#shared/geometry.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import { entityView } from '../../engine/edits/views.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../../game/entities/entity.ts';
import type { EntityTable } from '../../game/entities/table/entity-table.ts';
import { sectionOf } from '../../game/entities/table/section-index.ts';
import { handlesOf } from '../../game/entities/table/stored-entities.ts';
import { shownBy } from './displays.ts';

/** The nearest within a cube, whether or not the game has them loaded. Only those that are given are read in full. */
export function nearbyEntities(
  table: EntityTable,
  level: Level,
  near: Pos,
  radius: number,
  limit: number,
): EntityView[] {
  const corner = (reach: number): Pos => [
    sectionOf(near[0] + reach),
    sectionOf(near[1] + reach),
    sectionOf(near[2] + reach),
  ];
  const [min, max] = [corner(-radius), corner(radius + 1)];
  const found: { readonly distance: number; readonly read: () => Entity }[] = [];
  const offer = (pos: Pos, read: () => Entity): void => {
    const offset = subtract(pos, near);
    if (offset.every((part) => part >= -radius && part < radius + 1))
      found.push({ distance: Math.hypot(...offset), read });
  };

  const { byId, bySection } = table.recorded;
  for (let cx = min[0]; cx <= max[0]; cx++) {
    for (let cz = min[2]; cz <= max[2]; cz++) {
      for (const { id, nbt } of level.entities.stored.inChunk(cx, cz))
        if (!byId.get(id)?.inTable)
          offer(positionOf(nbt), () => handlesOf(table, table.types, level.index, id, nbt)[0]);
    }
  }
  for (const entity of bySection.between(level.index, min, max) ?? [])
    if (entity.inTable) offer(entity.pos, () => entity);
  return found
    .sort((a, b) => a.distance - b.distance)
    .slice(0, limit)
    .map(({ read }) => viewOf(read()));
}

/** A player's name, a custom name, what a display shows, or else its type in words. */
export function labelOf(entity: Entity): string {
  const { id, type, name, data } = entity;
  const shown = data.has('CustomName') ? '' : shownBy(entity);
  if (shown) return shown;
  const nbt = compound({ id: tag.string(type.id), CustomName: data.get('CustomName') });
  return name ?? entityView({ id, nbt }).label;
}

function viewOf(entity: Entity): EntityView {
  const { id, type, pos } = entity;
  return { id, type: type.id, label: labelOf(entity), pos };
}
