import { splitState } from '#shared/blocks/states.ts';
import { compound, compoundList, compoundTag, tag } from '#shared/nbt/tag.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { writeState } from '../../game/blocks/state-tags.ts';
import { bitsFor, IndexPacker } from '../bits.ts';
import { gzippedNbt } from '../nbt/nbt-file.ts';
import { posTags, writeBlockEntity } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { countBlocks, densePalette, forEachCell } from './clip-rows.ts';
import { TICK_LISTS } from './read-litematic.ts';
import type { Schematic } from './schematic.ts';

/** Litematica refuses a version of its format that is newer than its own, which goes with the game's. */
function formatVersion(dataVersion: number): number {
  return dataVersion < VERSION.tallWorld ? 5 : dataVersion < VERSION.itemComponents ? 6 : 7;
}

export function writeLitematic(
  { clip, name = 'Unnamed', author = '', offset = [0, 0, 0] }: Schematic,
  reportProgress: ReportProgress,
): Uint8Array {
  const { size, dataVersion } = clip;
  const volume = size[0] * size[1] * size[2];
  const { texts, indices } = densePalette(clip);
  const packer = new IndexPacker(volume, bitsFor(texts.length, 2), 'spanning');
  forEachCell(clip, reportProgress, (state) => packer.push(indices[state]));

  const tickLists = TICK_LISTS.map(({ queue, list, key }) => {
    const ticks = clip.ticks
      .filter((tick) => tick.queue === queue)
      .map(({ pos, target, delay, priority }, order) =>
        compound({
          [key]: tag.string(target),
          Time: tag.int(delay),
          Priority: tag.int(priority),
          SubTick: tag.long(BigInt(order)),
          ...posTags(pos),
        }),
      );
    return [list, compoundList(ticks)];
  });
  const region = compoundTag({
    Position: compoundTag(posTags(offset)),
    Size: compoundTag(posTags(size)),
    BlockStatePalette: tag.list(texts.map((text) => writeState(splitState(text), dataVersion))),
    BlockStates: tag.longArray(packer.longs),
    TileEntities: compoundList(clip.blockEntities.map(writeBlockEntity)),
    Entities: compoundList(clip.entities),
    ...Object.fromEntries(tickLists),
  });
  const now = tag.long(BigInt(Date.now()));
  return gzippedNbt(
    compound({
      MinecraftDataVersion: tag.int(dataVersion),
      Version: tag.int(formatVersion(dataVersion)),
      SubVersion: tag.int(1),
      Metadata: compoundTag({
        ...{ Name: tag.string(name), Author: tag.string(author), Description: tag.string('') },
        ...{ TimeCreated: now, TimeModified: now },
        EnclosingSize: compoundTag(posTags(size)),
        RegionCount: tag.int(1),
        TotalBlocks: tag.int(countBlocks(clip)),
        TotalVolume: tag.int(volume),
      }),
      Regions: tag.compound(new Map([[name, region]])),
    }),
  );
}
