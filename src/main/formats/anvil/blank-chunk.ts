// Finished chunks of air, in the form of any version.
import { usualBiomes, type SectionBiomes } from '#shared/chunk.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { compound, compoundTag, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Dimension } from '#shared/project.ts';
import { writePaletteEntry } from '../palette.ts';
import { VERSION } from '../versions.ts';
import { writeBiomeContainer, writeNumberedBiomes } from './biomes.ts';

type Biomes = ReadonlyMap<number, SectionBiomes>;

const NONE = tag.list([]);

export function sectionY(sy: number): Tag {
  return sy >= -128 && sy <= 127 ? tag.byte(sy) : tag.int(sy);
}

export function blankChunk(
  at: ChunkPos,
  dataVersion: number,
  dimension: Dimension,
  biomes: Biomes,
): Compound {
  // Above and below the sections that have biomes, the nearest one's carry on.
  const [lowest, highest] = [Math.min(...biomes.keys()), Math.max(...biomes.keys())];
  const biomesAt = (sy: number): SectionBiomes =>
    biomes.get(Math.max(lowest, Math.min(highest, sy))) ?? usualBiomes(dimension.id);
  if (dataVersion < VERSION.flatChunks) return wrappedChunk(at, dataVersion, biomesAt);

  const air = compoundTag({
    palette: tag.list([writePaletteEntry({ name: 'minecraft:air', properties: {} }, dataVersion)]),
  });
  const sections: Tag[] = [];
  for (let sy = dimension.minY >> 4; sy <= dimension.maxY >> 4; sy++) {
    sections.push(
      compoundTag({ Y: sectionY(sy), block_states: air, biomes: writeBiomeContainer(biomesAt(sy)) }),
    );
  }
  return compound({
    DataVersion: tag.int(dataVersion),
    ...commonTags(at),
    yPos: tag.int(dimension.minY >> 4),
    Status: tag.string(dataVersion < VERSION.namespacedStatus ? 'full' : 'minecraft:full'),
    sections: tag.list(sections),
    ...{ block_entities: NONE, block_ticks: NONE, fluid_ticks: NONE, PostProcessing: NONE },
    structures: compoundTag({ References: compoundTag({}), starts: compoundTag({}) }),
  });
}

function commonTags([cx, cz]: ChunkPos): Record<string, Tag> {
  return { xPos: tag.int(cx), zPos: tag.int(cz), LastUpdate: tag.long(0n), InhabitedTime: tag.long(0n) };
}

function wrappedChunk(at: ChunkPos, dataVersion: number, biomesAt: (sy: number) => SectionBiomes): Compound {
  const progress =
    dataVersion < VERSION.flattened
      ? { V: tag.byte(1), TerrainPopulated: tag.byte(1), HeightMap: tag.intArray(new Int32Array(256)) }
      : { Status: tag.string(dataVersion < VERSION.relights ? 'postprocessed' : 'full') };
  const Level = compoundTag({
    ...commonTags(at),
    ...progress,
    Biomes: writeNumberedBiomes(biomesAt, dataVersion),
    Sections: NONE,
    TileEntities: NONE,
    Entities: dataVersion < VERSION.entityRegions ? NONE : undefined,
  });
  return compound({
    DataVersion: dataVersion > VERSION.unnumbered ? tag.int(dataVersion) : undefined,
    Level,
  });
}

export function blankEntityChunk([cx, cz]: ChunkPos, dataVersion: number): Compound {
  return compound({ DataVersion: tag.int(dataVersion), Position: tag.intArray([cx, cz]), Entities: NONE });
}
