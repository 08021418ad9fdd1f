// What each kind of search finds in one chunk.
import type { Match, Wanted } from '#shared/api/finding.ts';
import { AIR, withNamespace } from '#shared/blocks/states.ts';
import { mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { getCompounds, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { checkedId } from '#shared/registries/known-id.ts';
import { SECTION_VOLUME } from '#shared/section.ts';
import { maskIn, statesOfMask } from '../../engine/edits/masks.ts';
import { entityView } from '../../engine/edits/views.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import { compoundsIn, excerptOf, plainWords } from './texts.ts';

export interface Collector {
  /** Whether a match there would be kept. */
  wants(x: number, y: number, z: number): boolean;
  add(match: Omit<Match, 'dimension'>): void;
}

type Finder = (chunk: ChunkPos, found: Collector) => void;

/** All that a stack of one item has, where its count is left out. */
const STACK_KEYS = new Set(['id', 'Slot', 'components']);

const idOf = (data: Compound): string => withNamespace(getString(data, 'id') ?? '');
const cellOf = (entity: Compound): Pos => mapPos(positionOf(entity), Math.floor);

function blocks(level: Level, text: string): Finder {
  if (withNamespace(text) === 'minecraft:air') throw new UserError('Air is everywhere, so it is not listed');
  const { states } = level.world;
  const [matches, mayMatch] = [maskIn(level, text), statesOfMask(level.world, text)];
  return ([cx, cz], found) => {
    for (const [sy, { palette, cells }] of level.chunks.sections(cx, cz)) {
      const candidates = palette.map((state) => state !== AIR && mayMatch(state));
      if (!candidates.includes(true)) continue;
      for (let cell = 0; cell < SECTION_VOLUME; cell++) {
        if (!candidates[cells[cell]]) continue;
        const [x, y, z] = [cx * 16 + (cell & 15), sy * 16 + (cell >> 8), cz * 16 + ((cell >> 4) & 15)];
        const state = palette[cells[cell]];
        if (found.wants(x, y, z) && matches(x, y, z, state))
          found.add({ pos: [x, y, z], what: states.get(state).text });
      }
    }
  };
}

function withRiders(entity: Compound): Compound[] {
  return [entity, ...getCompounds(entity, 'Passengers').flatMap(withRiders)];
}

function entities(level: Level, text: string): Finder {
  const type = text.trim() && checkedId('entity_type', text, level.world.info.dataVersion);
  return (chunk, found) => {
    for (const { id, nbt } of level.entities.inChunk(...chunk)) {
      // A rider is stored inside its vehicle, and is inspected there.
      for (const each of withRiders(nbt).filter((rider) => !type || idOf(rider) === type)) {
        const name = each.has('CustomName') ? { detail: entityView({ id, nbt: each }).label } : {};
        found.add({ pos: cellOf(nbt), what: idOf(each), entity: id, ...name });
      }
    }
  };
}

/** The block entities and entities of whose data `describe` has something to say. */
function inData(level: Level, describe: (data: Compound) => string | undefined): Finder {
  return (chunk, found) => {
    for (const { pos, nbt } of level.blockEntities.inChunk(...chunk)) {
      const detail = describe(nbt);
      if (detail) found.add({ pos, what: level.world.states.get(level.get(...pos)).text, detail });
    }
    for (const { id, nbt } of level.entities.inChunk(...chunk)) {
      const detail = describe(nbt);
      if (detail) found.add({ pos: cellOf(nbt), what: idOf(nbt), entity: id, detail });
    }
  };
}

function items(level: Level, text: string): Finder {
  const item = checkedId('item', text, level.world.info.dataVersion);
  return inData(level, (data) => {
    let total = 0;
    for (const each of compoundsIn(data)) {
      // A chest, a minecart and the like have the id of their own item.
      const count = getNumber(each, 'count') ?? getNumber(each, 'Count');
      const isStack =
        each !== data && (count !== undefined || each.keys().every((key) => STACK_KEYS.has(key)));
      if (isStack && idOf(each) === item) total += count ?? 1;
    }
    return total > 0 ? `× ${total}` : undefined;
  });
}

function texts(level: Level, text: string): Finder {
  const wanted = plainWords(text).toLowerCase();
  return inData(level, (data) => excerptOf(data, wanted));
}

/** Each refuses a text that could match nothing. */
export const FINDERS: Readonly<Record<Wanted['kind'], (level: Level, text: string) => Finder>> = {
  block: blocks,
  entity: entities,
  item: items,
  text: texts,
};
