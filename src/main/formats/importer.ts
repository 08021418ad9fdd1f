import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { gameVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import { versionImpliedBy } from '#shared/packs/metadata.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { emptyProject, type ProjectInfo } from '#shared/project.ts';
import { METADATA_FILE } from '../game/packs/resources.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { storeClip } from './clip-project.ts';
import { wrappingOf } from './compression.ts';
import { isPackFolder, packInZip, packLocation, readPack, type PackContents } from './datapack/read-pack.ts';
import { looksLikeNbt, parseNbtFile, readWholeFile } from './nbt/nbt-file.ts';
import { realPath } from './safe-paths.ts';
import { ORIGINAL_SCHEMATIC } from './schematics/cut-schematic.ts';
import { schematicOf } from './schematics/read-schematic.ts';
import { describeWorld } from './worlds/describe-world.ts';
import { isLevelDat } from './worlds/level-dat.ts';
import { filesOfChunk, filesOfRegion, placeOfChunk } from './worlds/lone-region.ts';
import { isOpenInGame } from './worlds/session-lock.ts';
import type { WorldFile } from './worlds/world-file.ts';
import { filesInFolder } from './worlds/world-folder.ts';
import { filesInZip } from './worlds/world-zip.ts';
import { isZip, listZip } from './zip.ts';

const SNIFFED_BYTES = 4096;
/** The share of the progress bar that copying has. The rest is for looking at what was copied. */
const COPYING = 0.9;

type Fill = (file: ProjectFile) => ProjectInfo;

/** Tells by its content what a source is, and copies it into a project. */
export class Importer {
  readonly warnings: string[] = [];
  /** Set if the source is a data pack, which is left for the caller to add. */
  pack: PackContents | undefined;
  private readonly packVersion: number | undefined;
  private readonly reportProgress: ReportProgress;
  private source: string;
  private paths: string[] = [];
  private descriptor: number | undefined;

  constructor(source: string, reportProgress: ReportProgress, packVersion?: number) {
    this.packVersion = packVersion;
    this.source = source;
    this.reportProgress = reportProgress;
  }

  recognise(): Fill {
    const stats = statSync(this.source);
    if (stats.isDirectory() ? isPack(this.source) : basename(this.source) === METADATA_FILE)
      return this.dataPack();
    if (stats.isDirectory()) return this.worldFolder();
    if (!stats.isFile()) throw new UserError('it is not a plain file');
    if (basename(this.source) === 'level.dat') return this.enclosingWorld();

    this.descriptor = openSync(this.source, 'r');
    const buffer = Buffer.alloc(SNIFFED_BYTES);
    const start = buffer.subarray(0, readSync(this.descriptor, buffer, 0, SNIFFED_BYTES, 0));
    if (isZip(start) && holdsPack(this.descriptor)) return this.dataPack();
    if (isZip(start)) return this.world('world', filesInZip(this.descriptor, this.warnings));
    if (start.toString('latin1', 0, 6) === 'SQLite')
      throw new UserError('it is a database. If it is a project, open it instead.');
    const isRegion = !looksLikeNbt(start) && (start[0] === 0 || /\.mc[ar]$/i.test(this.source));
    return isRegion
      ? this.world('region', filesOfRegion(this.source))
      : this.tags(readWholeFile(this.source));
  }

  refuseAsTarget(path: string): void {
    const target = realPath(path);
    if (
      [this.source, ...this.paths.map((each) => resolve(this.source, each))].some(
        (each) => realPath(each) === target,
      )
    ) {
      throw new UserError(
        `${path} is what is being imported, and is never overwritten. Choose another name.`,
      );
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private get name(): string {
    return statSync(this.source).isFile()
      ? basename(this.source, extname(this.source))
      : basename(this.source);
  }

  private dataPack(): Fill {
    this.source = packLocation(this.source);
    this.pack = readPack(this.source);
    this.paths = [...this.pack.files.keys()];
    const dataVersion = this.packVersion ?? versionImpliedBy(this.pack.metadata);
    if (dataVersion === undefined)
      this.warnings.push(
        `Its ${METADATA_FILE} names no format, so the project is for ${gameVersionOf(NEWEST_TABLE)}.`,
      );
    return () => ({
      ...emptyProject(this.name, dataVersion ?? NEWEST_TABLE),
      packSource: realPath(this.source),
    });
  }

  private enclosingWorld(): Fill {
    this.source = dirname(this.source);
    return this.worldFolder();
  }

  private worldFolder(): Fill {
    if (isOpenInGame(this.source))
      this.warnings.push(
        'Minecraft has this world open, so its latest changes may be missing. Leave the world in the game and import it again to be sure of them.',
      );
    return this.world('world', filesInFolder(this.source, this.warnings));
  }

  private tags(bytes: Buffer): Fill {
    const { root } = parseNbtFile(bytes);
    if (isLevelDat(root)) return this.enclosingWorld();
    const place = placeOfChunk(root);
    if (place) return this.world('region', filesOfChunk(root, place));
    const { clip } = schematicOf(root);
    return (file) => {
      const info = storeClip(file, clip, this.name, realPath(this.source), this.reportProgress);
      file.source.write(ORIGINAL_SCHEMATIC, wrappingOf(bytes) ? bytes : gzipSync(bytes, { level: 1 }));
      return info;
    };
  }

  private world(kind: 'world' | 'region', files: readonly WorldFile[]): Fill {
    this.paths = files.map(({ path }) => path);
    const total = files.reduce((sum, { size }) => sum + size, 1);
    return ({ source }) => {
      let copied = 0;
      for (const file of files) {
        let part = 0;
        for (const bytes of file.parts()) {
          source.writePart(file.path, part++, bytes);
          this.reportProgress(((copied += bytes.length) / total) * COPYING, 1);
        }
        if (part === 0) source.write(file.path, new Uint8Array());
      }
      const looking: ReportProgress = (done, all) =>
        this.reportProgress(COPYING + (done / all) * (1 - COPYING), 1);
      const description = describeWorld(source, this.name, this.warnings, looking);
      return { ...description, source: { kind, path: realPath(this.source), digest: source.digest() } };
    };
  }
}

function isPack(folder: string): boolean {
  return isPackFolder(folder) && !existsSync(join(folder, 'level.dat'));
}

/** A world's zip may have a resource pack beside the world. */
function holdsPack(descriptor: number): boolean {
  const entries = listZip(descriptor);
  if (entries.some(({ name }) => /(^|\/)level\.dat$/.test(name))) return false;
  return packInZip(entries)?.some(({ name }) => /(^|\/)data\//.test(name)) ?? false;
}
