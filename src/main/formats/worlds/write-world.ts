import { EMPTY_CHUNK } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import { chunkKey, type ChunkPos, type Pos } from '#shared/geometry.ts';
import { compoundList, getList, withTags, type Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import type { World } from '../../engine/world/world.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { blankChunk, blankEntityChunk } from '../anvil/blank-chunk.ts';
import { compareChunks, touchesTerrain, type ChunkEdit } from '../anvil/chunk-edit.ts';
import { formOf } from '../anvil/chunk-form.ts';
import { withMissingBlockEntities } from '../anvil/missing-block-entities.ts';
import { invalidatePoi } from '../anvil/poi.ts';
import { withEntities, writeTerrain } from '../anvil/write-chunk.ts';
import { RegionPatch } from '../anvil/write-region.ts';
import { inOwnVersion, inWorldVersion } from '../conversion/convert-chunk.ts';
import { withContext } from '../faults.ts';
import type { AddFile } from '../output/output.ts';
import { LEVEL_DAT, SavedFiles } from '../saved-state/saved-files.ts';
import type { StateChanges } from '../saved-state/saved-state.ts';
import { VERSION } from '../versions.ts';
import { groundIn } from './ground.ts';
import { readImportedChunk, type ImportedChunk } from './imported-world.ts';
import { WorldLayout, type Layer } from './layout.ts';
import { voidLevelFiles } from './void-level.ts';
import { isChanged, touchedChunks } from './world-changes.ts';
import type { FileChanges } from './write-packs.ts';

type Patches = Record<Layer, RegionPatch>;

/** Writes a world as it stands at the playhead. A file in which nothing was edited leaves as it came. */
export class WorldWriter {
  private readonly world: World;
  private readonly source: SourceFiles;
  private readonly layout: WorldLayout;
  private readonly add: AddFile;
  /** A schematic's chunks are kept in a form of our choosing, so all of them are written anew. */
  private readonly rewritesAll: boolean;
  private readonly replaced = new Set<string>();
  /** Somewhere to stand, as near as can be to where the camera starts. */
  private landing: { pos: Pos; distance: number } | undefined;

  constructor(world: World, source: SourceFiles, add: AddFile) {
    this.world = world;
    this.source = source;
    this.layout = new WorldLayout(source, source.paths(), world.info.dataVersion);
    this.add = add;
    this.rewritesAll = world.info.source?.kind === 'schematic';
  }

  /** Imported files under `omitted`, a folder, are left out for the caller to replace. */
  write(packFiles: FileChanges, state: StateChanges, omitted?: string): void {
    const { levels, source, deletedChunks, reportProgress } = this.world;
    const chunks = levels.map((level) =>
      touchedChunks(level, this.rewritesAll ? source.list(level.index) : deletedChunks.list(level.index)),
    );
    const paths = this.rewritesAll
      ? []
      : this.source.paths().filter((path) => !omitted || !path.startsWith(omitted));
    const total =
      chunks.reduce((sum, { length }) => sum + length, 0) +
      paths.reduce((sum, path) => sum + this.source.partCount(path), 0);
    let done = 0;
    const step = (): void => reportProgress(done++, total);

    for (const level of levels) {
      for (const members of Map.groupBy(chunks[level.index], ([cx, cz]) =>
        chunkKey(cx >> 5, cz >> 5),
      ).values()) {
        this.writeRegions(level, members, step);
      }
    }
    for (const [path, bytes] of [...packFiles, ...this.stateFiles(paths, state)]) {
      this.replaced.add(path);
      if (bytes && !(omitted && path.startsWith(omitted))) this.add(path, [bytes]);
    }
    for (const path of paths.filter((each) => !this.replaced.has(each))) {
      this.add(
        path,
        this.source.parts(path).map((part) => (step(), part)),
      );
    }
  }

  /** Those that have changed, and those that a world needs and the source lacks. */
  private stateFiles(paths: readonly string[], state: StateChanges): FileChanges {
    const { source, layout } = this;
    const { info } = this.world;
    const spawn = this.rewritesAll || !info.source ? (this.landing?.pos ?? info.spawn) : info.spawn;
    const made = source.has(LEVEL_DAT) ? [] : voidLevelFiles(info.name, info.dataVersion, spawn);
    const fresh = new Map([...made].filter(([path]) => !source.has(path)));
    const read = (path: string): Uint8Array | undefined =>
      source.has(path) ? source.read(path) : fresh.get(path);
    const files = new SavedFiles({ paths: () => paths, read }, layout, info.dataVersion);
    state.save(files);
    return new Map([...fresh, ...files.changedFiles()]);
  }

  private writeRegions(level: Level, chunks: readonly ChunkPos[], step: () => void): void {
    const patches: Patches = {
      region: new RegionPatch(),
      entities: new RegionPatch(),
      poi: new RegionPatch(),
    };
    for (const at of chunks) {
      step();
      if (this.world.deletedChunks.has(level.index, ...at)) this.removeChunk(level, at, patches);
      else
        withContext(`chunk ${at.join(', ')} of ${level.id} cannot be written`, () =>
          this.patchChunk(level, at, patches),
        );
    }
    const [cx, cz] = chunks[0];
    for (const [layer, patch] of Object.entries(patches)) {
      if (patch.size === 0) continue;
      const path = this.layout.regionPath(level.id, layer as Layer, cx >> 5, cz >> 5);
      const original = this.rewritesAll ? Buffer.alloc(0) : this.source.read(path);
      for (const [each, bytes] of patch.files(path, original, Math.floor(Date.now() / 1000))) {
        this.replaced.add(each);
        if (bytes) this.add(each, [bytes]);
      }
    }
  }

  private removeChunk(level: Level, at: ChunkPos, patches: Patches): void {
    for (const [layer, patch] of this.rewritesAll ? [] : Object.entries(patches)) {
      if (this.layout.regionAt(level.id, layer as Layer, ...at)?.offsetOf(...at) !== undefined)
        patch.remove(...at);
    }
  }

  private patchChunk(level: Level, at: ChunkPos, patches: Patches): void {
    const { states, info } = this.world;
    const imported = this.rewritesAll ? undefined : readImportedChunk(this.layout, level.id, at, states);
    const before = imported ? inWorldVersion(imported, info.dataVersion, states) : EMPTY_CHUNK;
    const found = compareChunks(at, before, level.chunk(...at));
    if (before.readOnly || !isChanged(found)) return;
    const edit = inOwnVersion(
      withMissingBlockEntities(found, info.dataVersion, states),
      info.dataVersion,
      states,
    );

    const dataVersion = Math.min(info.dataVersion, VERSION.newestWritable);
    let terrain =
      imported?.terrain ??
      blankChunk(at, dataVersion, level, this.rewritesAll ? level.chunks.imported(...at).biomes : new Map());
    const original = terrain;
    if (touchesTerrain(edit) || this.rewritesAll) terrain = writeTerrain(terrain, edit, states);
    if (edit.entities > 0) terrain = this.placeEntities(terrain, imported, edit, patches.entities);
    if (terrain !== original) patches.region.set(...at, terrain);
    if (imported?.terrain) this.patchPoi(level, edit, patches.poi);
    if (level.index === 0) this.considerLanding(edit);
  }

  /** They have had a region of their own since 1.17, but stay with the terrain until the game has finished it. */
  private placeEntities(
    terrain: Compound,
    imported: ImportedChunk | undefined,
    edit: ChunkEdit,
    patch: RegionPatch,
  ): Compound {
    const { dataVersion, finished, body, keys } = formOf(terrain);
    const { entities } = edit.after;
    if (!imported?.entities && (dataVersion < VERSION.entityRegions || !finished))
      return withEntities(terrain, entities);
    const chunk = imported?.entities ?? blankEntityChunk(edit.at, dataVersion);
    patch.set(...edit.at, withTags(chunk, { Entities: compoundList(entities) }));
    return getList(body, keys.entities).length > 0 ? withEntities(terrain, []) : terrain;
  }

  /** A damaged one is left as it is: the game rebuilds what it cannot read. */
  private patchPoi(level: Level, edit: ChunkEdit, patch: RegionPatch): void {
    try {
      const stored = this.layout.regionAt(level.id, 'poi', ...edit.at)?.read(...edit.at);
      const invalidated = stored && invalidatePoi(stored, edit);
      if (invalidated) patch.set(...edit.at, invalidated);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }

  private considerLanding({ at, after }: ChunkEdit): void {
    const { states, info } = this.world;
    const distance = Math.hypot(at[0] * 16 + 8 - info.spawn[0], at[1] * 16 + 8 - info.spawn[2]);
    const pos = distance < (this.landing?.distance ?? Infinity) && groundIn(at, after, states);
    if (pos) this.landing = { pos, distance };
  }
}
