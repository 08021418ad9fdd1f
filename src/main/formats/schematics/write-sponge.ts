import type { Clip } from '#shared/clip.ts';
import { ORIGIN, type Pos } from '#shared/geometry.ts';
import {
  compound,
  compoundList,
  compoundTag,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { biomeIn } from '../../engine/edits/biomes.ts';
import { anchored } from '../../engine/edits/hanging.ts';
import { movePlaces, shiftedBy } from '../../engine/edits/places.ts';
import { gzippedNbt } from '../nbt/nbt-file.ts';
import { without } from '../tags.ts';
import { densePalette, forEachCell } from './clip-rows.ts';
import type { Schematic } from './schematic.ts';
import { VarintWriter } from './varints.ts';

export function writeSponge3(schematic: Schematic, reportProgress: ReportProgress): Uint8Array {
  const { clip, offset = ORIGIN } = schematic;
  const nested = (nbt: Compound, Pos: Tag | undefined): Compound =>
    compound({ Id: nbt.get('id'), Pos, Data: tag.compound(without(nbt, 'id')) });
  const biomes = biomesOf(clip, clip.size[1], reportProgress);
  const Schematic = compoundTag({
    ...header(3, schematic, {}),
    Offset: tag.intArray(offset),
    Blocks: compoundTag({
      ...blocksOf(clip, reportProgress),
      BlockEntities: compoundList(clip.blockEntities.map(({ pos, nbt }) => nested(nbt, tag.intArray(pos)))),
    }),
    Biomes: biomes && compoundTag(biomes),
    Entities: compoundList(clip.entities.map((nbt) => nested(inClipboard(nbt, offset), nbt.get('Pos')))),
  });
  return gzippedNbt(compound({ Schematic }));
}

/** WorldEdit counts the blocks that an entity names as its clipboard does, in which the corner is at the offset. */
function inClipboard(entity: Compound, offset: Pos): Compound {
  return anchored(movePlaces(entity, shiftedBy(offset)), offset);
}

/** With an `Offset` of zero, tools that count entities from the world's origin and from the corner both agree. */
export function writeSponge2(schematic: Schematic, reportProgress: ReportProgress): Uint8Array {
  const { clip, offset = ORIGIN } = schematic;
  const [WEOffsetX, WEOffsetY, WEOffsetZ] = offset.map(tag.int);
  const inline = (nbt: Compound, Pos: Tag | undefined): Compound =>
    withTags(nbt, { id: undefined, Id: nbt.get('id'), Pos });
  const blocks = blocksOf(clip, reportProgress);
  const biomes = biomesOf(clip, 1, reportProgress);
  const root = compound({
    ...header(2, schematic, { WEOffsetX, WEOffsetY, WEOffsetZ }),
    Offset: tag.intArray(ORIGIN),
    ...{ PaletteMax: sizeOf(blocks.Palette), Palette: blocks.Palette, BlockData: blocks.Data },
    BlockEntities: compoundList(clip.blockEntities.map(({ pos, nbt }) => inline(nbt, tag.intArray(pos)))),
    Entities: compoundList(clip.entities.map((nbt) => inline(nbt, nbt.get('Pos')))),
    ...(biomes && {
      BiomePaletteMax: sizeOf(biomes.Palette),
      BiomePalette: biomes.Palette,
      BiomeData: biomes.Data,
    }),
  });
  return gzippedNbt(root, 'Schematic');
}

function header(
  version: number,
  { clip, name, author }: Schematic,
  metadata: Record<string, Tag>,
): Record<string, Tag> {
  const [Width, Height, Length] = clip.size.map((side) => tag.short((side << 16) >> 16));
  const [Name, Author] = [name, author].map((text) => (text === undefined ? undefined : tag.string(text)));
  const Metadata = compoundTag({ Name, Author, ...metadata });
  return {
    Version: tag.int(version),
    DataVersion: tag.int(clip.dataVersion),
    Metadata,
    Width,
    Height,
    Length,
  };
}

type Paletted = Record<'Palette' | 'Data', Tag>;

function paletted(names: Iterable<string>, data: VarintWriter): Paletted {
  const Palette = tag.compound(new Map([...names].map((name, index) => [name, tag.int(index)])));
  return { Palette, Data: tag.byteArray(data.finish()) };
}

function sizeOf(palette: Tag): Tag {
  return tag.int((palette.value as Compound).size);
}

function blocksOf(clip: Clip, reportProgress: ReportProgress): Paletted {
  const { texts, indices } = densePalette(clip);
  const data = new VarintWriter(clip.size[0] * clip.size[1] * clip.size[2]);
  forEachCell(clip, reportProgress, (state) => data.push(indices[state]));
  return paletted(texts, data);
}

/** Of the top `layers` layers, since the biome at the surface stands best for a column. */
function biomesOf(clip: Clip, layers: number, reportProgress: ReportProgress): Paletted | undefined {
  if (clip.biomes.size === 0) return undefined;
  const [width, height, length] = clip.size;
  const indices = new Map<string, number>();
  const data = new VarintWriter(width * layers * length);
  for (let y = height - layers; y < height; y++) {
    reportProgress(y, height);
    for (let z = 0; z < length; z++) {
      for (let x = 0; x < width;) {
        const name =
          biomeIn(clip.biomes.get(clip.sectionIndex(x >> 4, y >> 4, z >> 4)), [x, y, z]) ??
          'minecraft:plains';
        const index = indices.get(name) ?? indices.size;
        indices.set(name, index);
        for (const end = Math.min(width, x + 4); x < end; x++) data.push(index);
      }
    }
  }
  return paletted(indices.keys(), data);
}
