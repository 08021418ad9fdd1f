import type { BlockView, EntityView } from '#shared/api/editing.ts';
import type { Pos } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { getString } from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';
import { positionOf, type EntityEntry } from '../world/entities.ts';
import type { Level } from '../world/level.ts';

const MAX_LABEL_LENGTH = 48;

export function blockView(level: Level, pos: Pos): BlockView {
  const inHeight = pos[1] >= level.minY && pos[1] <= level.maxY;
  const nbt = inHeight ? level.data(...pos) : undefined;
  return { state: level.world.states.get(level.get(...pos)).text, nbt: nbt ? printCompound(nbt) : null };
}

export function entityView({ id, nbt }: EntityEntry): EntityView {
  const type = getString(nbt, 'id') ?? 'unknown';
  const label =
    wordsOfJson(wordsOfTag(nbt.get('CustomName'))) || type.replace(/^.*:/, '').replaceAll('_', ' ');
  return { id, type, label: label.slice(0, MAX_LABEL_LENGTH), pos: positionOf(nbt) };
}
