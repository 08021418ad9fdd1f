import { AIR, withNamespace, type BlockStates } from '#shared/blocks/states.ts';
import { gameVersionOf } from '#shared/blocks/versions.ts';
import type { BlockEntity, ChunkData, PendingTick } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { getCompounds, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { cellIndex } from '#shared/section.ts';
import { getPos, readBlockEntity } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { readBiomes } from './biomes.ts';
import { formOf, type ChunkForm } from './chunk-form.ts';
import { readNumberedSections } from './numbered-sections.ts';
import { readPalettedSections } from './paletted-sections.ts';

/** No dimension reaches further than this many sections from y = 0. */
const MAX_SECTION_Y = 256;

/** Decodes a chunk of the `region` folder. Its entities are those stored in it, which from 1.17 is few. */
export function readTerrain(root: Compound, at: ChunkPos, states: BlockStates): ChunkData {
  const form = formOf(root);
  const { body, keys, dataVersion } = form;
  const stored = sectionsByY(form);
  const blockEntities = readBlockEntities(form, at);
  const sections =
    form.blocks === 'numbered'
      ? readNumberedSections(stored, blockEntities, states)
      : readPalettedSections(stored, form, states);
  const nameAt = (pos: Pos): string =>
    states.get(sections.get(pos[1] >> 4)?.get(cellIndex(...pos)) ?? AIR).name;
  return {
    sections,
    biomes: readBiomes(form, stored),
    blockEntities,
    entities: getCompounds(body, keys.entities),
    ticks: readTicks(form, at, nameAt),
    numberedBiomes: form.blocks !== 'container',
    unfinished: !form.finished,
    readOnly: tooNew(dataVersion),
  };
}

export function tooNew(dataVersion: number): string | undefined {
  if (dataVersion <= VERSION.newestWritable) return undefined;
  return `it is read-only, because it was saved by a version newer than ${gameVersionOf(VERSION.newestWritable)} (DataVersion ${dataVersion})`;
}

export function sectionsByY({ body, keys }: ChunkForm): Map<number, Compound> {
  const found = new Map<number, Compound>();
  for (const section of getCompounds(body, keys.sections)) {
    const sy = getNumber(section, 'Y');
    if (section.size === 0) continue;
    if (sy === undefined || !Number.isInteger(sy) || Math.abs(sy) > MAX_SECTION_Y) {
      throw new UserError('it is damaged: a section has no usable Y');
    }
    found.set(sy, section);
  }
  return found;
}

/** What a chunk holds belongs to it, even if the chunk was moved to another place in its region, or to another. */
function within([cx, cz]: ChunkPos, [x, y, z]: Pos): Pos {
  return [cx * 16 + (x & 15), y, cz * 16 + (z & 15)];
}

function readBlockEntities({ body, keys }: ChunkForm, at: ChunkPos): BlockEntity[] {
  return getCompounds(body, keys.blockEntities).flatMap((stored) => {
    const entity = readBlockEntity(stored);
    return entity ? [{ pos: within(at, entity.pos), nbt: entity.nbt }] : [];
  });
}

/** Before 1.13 a tick named its block by an old name or a number, so there it is for whatever stands in its place. */
function readTicks(
  { body, keys, blocks }: ChunkForm,
  at: ChunkPos,
  nameAt: (pos: Pos) => string,
): PendingTick[] {
  const ticks: PendingTick[] = [];
  for (const queue of ['block', 'fluid'] as const) {
    for (const stored of getCompounds(body, keys[queue])) {
      const stated = getPos(stored);
      if (!stated) continue;
      const pos = within(at, stated);
      const target = blocks === 'numbered' ? nameAt(pos) : withNamespace(getString(stored, 'i') ?? 'air');
      ticks.push({
        pos,
        queue,
        target,
        delay: (getNumber(stored, 't') ?? 0) | 0,
        priority: (getNumber(stored, 'p') ?? 0) | 0,
      });
    }
  }
  return ticks;
}
