// A project made from a clip keeps it as regions, so that it loads a chunk at a time like any other.
import { AIR, BlockStates } from '#shared/blocks/states.ts';
import { EMPTY_CHUNK, type BlockEntity, type PendingTick, type SectionBiomes } from '#shared/chunk.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { chunkKey, chunkOfKey, MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import { compound, compoundTag, tag, type Compound } from '#shared/nbt/tag.ts';
import { ignoreProgress, type ReportProgress } from '#shared/progress.ts';
import { gameDimensions, OVERWORLD, type ProjectInfo } from '#shared/project.ts';
import { Section } from '#shared/section.ts';
import { clipBox, sectionAt } from '../engine/edits/clips.ts';
import { positionOf } from '../engine/world/entities.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { writeBiomeContainer } from './anvil/biomes.ts';
import { sectionY } from './anvil/blank-chunk.ts';
import { compareChunks } from './anvil/chunk-edit.ts';
import { withEntities, writeTerrain } from './anvil/write-chunk.ts';
import { RegionPatch } from './anvil/write-region.ts';
import { VERSION } from './versions.ts';
import { grownToHold } from './worlds/heights.ts';
import { WorldLayout } from './worlds/layout.ts';

class Column {
  readonly sections = new Map<number, Section>();
  readonly biomes = new Map<number, SectionBiomes>();
  readonly blockEntities: BlockEntity[] = [];
  readonly entities: Compound[] = [];
  readonly ticks: PendingTick[] = [];
}

/** Fills a project that is being created with a clip, whose corner goes to 0 0 0. `path` is the file that it came from. */
export function storeClip(
  file: ProjectFile,
  clip: Clip,
  name: string,
  path = '',
  reportProgress: ReportProgress = ignoreProgress,
): ProjectInfo {
  const { dataVersion, size } = clip;
  const states = new BlockStates();
  const columns = columnsOf(clip, states);
  const layout = new WorldLayout(file.source, [], dataVersion);
  const regions = Map.groupBy(columns, ([key]) => {
    const [cx, cz] = chunkOfKey(key);
    return layout.regionPath(OVERWORLD, 'region', cx >> 5, cz >> 5);
  });

  let done = 0;
  for (const [regionPath, members] of regions) {
    const patch = new RegionPatch();
    for (const [key, column] of members) {
      const at = chunkOfKey(key);
      const terrain = writeTerrain(
        emptyChunk(column, dataVersion),
        compareChunks(at, EMPTY_CHUNK, column),
        states,
      );
      patch.set(...at, withEntities(terrain, column.entities));
      reportProgress(done++, columns.size);
    }
    for (const [each, bytes] of patch.files(regionPath)) if (bytes) file.source.write(each, bytes);
  }

  const [overworld, ...others] = gameDimensions(dataVersion);
  return {
    name,
    dataVersion,
    dimensions: [grownToHold(overworld, 0, size[1] - 1), ...others],
    spawn: [size[0] >> 1, size[1] >> 1, size[2] >> 1],
    source: { kind: 'schematic', path, digest: file.source.digest(), box: clipBox(clip) },
  };
}

/** Always in the form of 1.18, which can hold any clip. An export writes these chunks anew, in their version's form. */
function emptyChunk({ biomes }: Column, dataVersion: number): Compound {
  const sections = [...biomes].map(([sy, each]) =>
    compoundTag({ Y: sectionY(sy), biomes: writeBiomeContainer(each) }),
  );
  return compound({
    DataVersion: tag.int(Math.min(dataVersion, VERSION.newestWritable)),
    sections: tag.list(sections),
  });
}

function columnsOf(clip: Clip, states: BlockStates): Map<number, Column> {
  const columns = new Map<number, Column>();
  const columnAt = ([x, , z]: Pos): Column => {
    // An entity can claim to be anywhere.
    const key =
      Math.max(Math.abs(x), Math.abs(z)) <= MAX_COORDINATE
        ? chunkKey(Math.floor(x) >> 4, Math.floor(z) >> 4)
        : 0;
    let column = columns.get(key);
    if (!column) columns.set(key, (column = new Column()));
    return column;
  };
  const ids = clip.states.map((text, id) => (id === UNSET ? AIR : states.internText(text)));
  for (const [index, { palette, cells }] of clip.sections) {
    const [sx, sy, sz] = sectionAt(clip, index);
    const column = columnAt([sx * 16, 0, sz * 16]);
    column.sections.set(
      sy,
      new Section(
        palette.map((id) => ids[id]),
        cells,
      ),
    );
    const biomes = clip.biomes.get(index);
    if (biomes) column.biomes.set(sy, biomes);
  }
  for (const entity of clip.blockEntities) columnAt(entity.pos).blockEntities.push(entity);
  for (const entity of clip.entities) columnAt(positionOf(entity)).entities.push(entity);
  for (const tick of clip.ticks) columnAt(tick.pos).ticks.push(tick);
  return columns;
}
