// The game upgrades a chunk only when it loads it, so a world holds chunks of many ages. Each is read as the
// world's version, and what is edited in it is written back in its own.
import type { BlockStates } from '#shared/blocks/states.ts';
import { stateIn, type BlockEntity, type ChunkData } from '#shared/chunk.ts';
import type { Pos } from '#shared/geometry.ts';
import { compoundsEqual, getCompounds, type Compound } from '#shared/nbt/tag.ts';
import { Section } from '#shared/section.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { ChunkEdit } from '../anvil/chunk-edit.ts';
import { formOf } from '../anvil/chunk-form.ts';
import { variantData } from '../legacy/variants.ts';
import { getDataVersion } from '../tags.ts';
import { VERSION } from '../versions.ts';
import type { ImportedChunk } from '../worlds/imported-world.ts';
import { carryBiomes } from './biome-changes.ts';
import { carryTicks, stateCarrier } from './convert-blocks.ts';
import { convertBlockEntity, convertEntity } from './convert.ts';
import { LeftOut } from './left-out.ts';

/** Takes over the chunk's sections. */
export function inWorldVersion(chunk: ImportedChunk, to: number, states: BlockStates): ChunkData {
  const { data, terrain } = chunk;
  const from = terrain ? versionOf(terrain, to) : to;
  const entityVersion = chunk.entities ? (getDataVersion(chunk.entities) ?? to) : from;
  const newest = Math.max(from, entityVersion);
  const isBeyondReach =
    newest > VERSION.newestWritable || (to < VERSION.flattened && newest >= VERSION.flattened);
  if ((from === to && entityVersion === to) || isBeyondReach) return data;

  const carry = stateCarrier(states, from, to);
  for (const section of data.sections.values()) section.palette = section.palette.map(carry);
  const withTerrain = data.entities.length - getCompounds(chunk.entities, 'Entities').length;
  const entities = data.entities.map((nbt, place) =>
    place < withTerrain ? convertEntity(nbt, from, entityVersion) : nbt,
  );
  return {
    ...data,
    biomes: carryBiomes(data.biomes, from, to),
    blockEntities: data.blockEntities.flatMap(({ pos, nbt }) => {
      const converted = convertBlockEntity(nbt, states.get(stateIn(data, pos)).name, from, to);
      return converted ? [{ pos, nbt: converted }] : [];
    }),
    entities: entities.map((nbt) => convertEntity(nbt, entityVersion, to)),
    ticks: carryTicks(data.ticks, from, to),
    stored: { dataVersion: from, entityVersion, blockEntities: data.blockEntities, entities },
  };
}

/** Some tools write a modern chunk with no version. */
function versionOf(terrain: Compound, otherwise: number): number {
  const { dataVersion, blocks } = formOf(terrain);
  return blocks === 'numbered' || dataVersion >= VERSION.flattened ? dataVersion : otherwise;
}

/** What the edit did not touch is as it was stored, and is not converted back. */
export function inOwnVersion(
  edit: ChunkEdit,
  from: number,
  states: BlockStates,
  leftOut = new LeftOut(),
): ChunkEdit {
  const { before, after } = edit;
  const { stored } = before;
  if (!stored) return edit;
  const carry = stateCarrier(states, from, stored.dataVersion);
  const sectionsOf = ({ sections }: ChunkData): ChunkData['sections'] =>
    new Map([...sections].map(([sy, { palette, cells }]) => [sy, new Section(palette.map(carry), cells)]));

  const blockEntityOf = ({ pos, nbt }: BlockEntity): BlockEntity | undefined => {
    if (compoundsEqual(nbt, read.get(String(pos))?.nbt)) return kept.get(String(pos));
    const state = states.get(carry(stateIn(after, pos)));
    const own = convertBlockEntity(nbt, state.name, from, stored.dataVersion, leftOut.of(nbt, pos));
    const whole =
      own && stored.dataVersion < VERSION.flattened ? variantData(state, own, stored.dataVersion) : own;
    return whole && { pos, nbt: whole };
  };
  const [read, kept] = [before.blockEntities, stored.blockEntities].map(
    (list) => new Map(list.map((each) => [String(each.pos), each])),
  );
  // Such as a note block's, which the world's version does without.
  const isHidden = (pos: Pos): boolean =>
    !read.has(String(pos)) && stateIn(before, pos) === stateIn(after, pos);
  const hidden = stored.blockEntities.filter(({ pos }) => isHidden(pos));
  const blockEntities = [...hidden, ...after.blockEntities.flatMap((each) => blockEntityOf(each) ?? [])];

  const entities = after.entities.map(
    (nbt) =>
      stored.entities[before.entities.findIndex((old) => compoundsEqual(old, nbt))] ??
      convertEntity(nbt, from, stored.entityVersion, leftOut.of(nbt, positionOf(nbt))),
  );
  return {
    ...edit,
    blockEntities:
      edit.blockEntities + stored.blockEntities.length - before.blockEntities.length - hidden.length,
    before: { ...before, sections: sectionsOf(before) },
    after: {
      ...after,
      sections: sectionsOf(after),
      blockEntities: [...new Map(blockEntities.map((each) => [String(each.pos), each])).values()],
      entities,
      ticks: carryTicks(after.ticks, from, stored.dataVersion),
    },
  };
}
