// Import copies chunks without decoding them. This looks at enough of them to describe the world.
import { BlockStates } from '#shared/blocks/states.ts';
import type { ChunkData } from '#shared/chunk.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { positionOf } from '../../engine/world/entities.ts';
import { BrokenCommands } from '../conversion/broken-commands.ts';
import { getDataVersion } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { groundIn } from './ground.ts';
import { importedChunks, readImportedChunk } from './imported-world.ts';
import type { WorldLayout } from './layout.ts';

/** A world with no more chunks than this is read whole. Of a larger one, an even sample of each dimension is. */
const SURVEYED_WHOLE = 4096;
const SAMPLE = 256;

export class Survey {
  readonly faults: string[] = [];
  chunks = 0;
  readable = 0;
  /** Of the newest chunk. */
  dataVersion: number | undefined;
  private readonly layout: WorldLayout;
  private readonly worldVersion: number | undefined;
  private readonly commands = new Map<string, BrokenCommands>();
  private readonly isSample: boolean;
  private readonly states = new BlockStates();
  private readonly spans = new Map<string, [lowY: number, highY: number]>();
  /** The top of each chunk that has blocks. */
  private readonly ground = new Map<string, Pos[]>();

  constructor(layout: WorldLayout, worldVersion: number | undefined, reportProgress: ReportProgress) {
    this.layout = layout;
    this.worldVersion = worldVersion;
    const counts = layout
      .dimensions()
      .map((id) => [id, importedChunks(layout, id).reduce((sum) => sum + 1, 0)] as const);
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    this.isSample = total > SURVEYED_WHOLE;
    let done = 0;
    for (const [dimension, count] of counts) {
      const stride = this.isSample ? Math.ceil(count / SAMPLE) : 1;
      importedChunks(layout, dimension).forEach((at, place) => {
        if (place % stride === 0) this.lookAt(dimension, at);
        reportProgress(done++, total);
      });
    }
  }

  /** Of the commands in older chunks that the world's version does not parse. */
  commandWarnings(): string[] {
    const chunks = this.isSample ? 'a sample of the older chunks' : 'the older chunks';
    return [...this.commands].flatMap(([dimension, found]) =>
      found.sentences(`in ${chunks} of ${dimension}`),
    );
  }

  /** The lowest and highest y at which a dimension's chunks have sections. */
  spanOf(dimension: string): readonly [lowY: number, highY: number] | undefined {
    return this.spans.get(dimension);
  }

  /** The world's own spawn if there is land at it, which there is not if only some regions came along. */
  viewpoint(dimension: string, spawn: Pos | undefined): Pos {
    const atSpawn =
      spawn && readImportedChunk(this.layout, dimension, [spawn[0] >> 4, spawn[2] >> 4], this.states);
    const ground = this.ground.get(dimension) ?? [];
    if (spawn && (atSpawn?.data.sections.size || ground.length === 0)) return spawn;
    const [x, , z] = [0, 1, 2].map((axis) => ground.reduce((sum, pos) => sum + pos[axis], 0) / ground.length);
    const distance = (pos: Pos): number => Math.hypot(pos[0] - x, pos[2] - z);
    return ground.toSorted((a, b) => distance(a) - distance(b)).at(0) ?? [0, 64, 0];
  }

  private lookForCommands(dimension: string, { blockEntities, entities }: ChunkData, from: number): void {
    if (this.worldVersion === undefined || from >= this.worldVersion) return;
    const found = this.commands.get(dimension) ?? new BrokenCommands(this.worldVersion);
    this.commands.set(dimension, found);
    for (const { pos, nbt } of blockEntities) found.lookIn('blockEntity', nbt, pos, from);
    for (const nbt of entities) found.lookIn('entity', nbt, positionOf(nbt), from);
  }

  private lookAt(dimension: string, at: ChunkPos): void {
    const chunk = readImportedChunk(this.layout, dimension, at, this.states);
    if (!chunk) return;
    const { data, terrain, entities, faults } = chunk;
    this.chunks++;
    this.faults.push(...faults);
    if (!terrain && faults.length > 0) return;
    this.readable++;
    const dataVersion = getDataVersion(terrain ?? entities) ?? VERSION.unnumbered;
    this.dataVersion = Math.max(this.dataVersion ?? dataVersion, dataVersion);
    this.lookForCommands(dimension, data, dataVersion);

    // From 1.18 each section within the height has biomes, whether or not it has blocks.
    const levels = [...data.sections.keys(), ...(dataVersion >= VERSION.tallWorld ? data.biomes.keys() : [])];
    if (levels.length === 0) return;
    const [lowY, highY] = this.spans.get(dimension) ?? [Infinity, -Infinity];
    this.spans.set(dimension, [
      Math.min(lowY, Math.min(...levels) * 16),
      Math.max(highY, Math.max(...levels) * 16 + 15),
    ]);

    const top = groundIn(at, data, this.states);
    if (top === undefined) return;
    if (!this.ground.has(dimension)) this.ground.set(dimension, []);
    this.ground.get(dimension)?.push(top);
  }
}
