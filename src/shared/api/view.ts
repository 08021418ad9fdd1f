// What a window needs to draw the world. It asks for what it shows, so a slow one is never flooded.
import { z } from 'zod';
import type { BlockModel, BlockStateFile } from '../block-models.ts';
import type { ModelRule } from '../custom-models.ts';
import { MAX_COORDINATE, type Box, type ChunkPos, type Pos } from '../geometry.ts';
import { action, idSchema, posSchema, query } from './define.ts';
import { MAX_FIGURE_RADIUS, type FigureUpdate } from './figures.ts';

/** In chunks. */
const MAX_WATCH_RADIUS = 32;
export const MAX_CHUNKS_PER_SYNC = 16;
export const MAX_SURFACES_PER_REQUEST = 64;
export const MAX_PACKS = 32;

export interface ViewSection {
  readonly pos: Pos;
  /** From `Section.pack`, with the project's state ids. */
  readonly packed: Uint8Array;
}

export interface ViewChunk {
  readonly pos: ChunkPos;
  readonly sections: readonly ViewSection[];
  /** For each section, the 4×4 biomes along its top, x fastest; or just one where they are all the same. */
  readonly biomes: readonly (readonly [sy: number, biomes: readonly string[]])[];
  /** Why it is shown empty. */
  readonly problem?: string;
}

export interface ViewUpdate {
  /** The texts of the states that follow the known ones. */
  readonly states: readonly string[];
  /** As many of the chunks asked for as could be read quickly, and at least one. */
  readonly chunks: readonly ViewChunk[];
  /** Sections of the watched area that have changed since they were last sent. */
  readonly changed: readonly ViewSection[];
  readonly moreChanged: boolean;
}

export interface Landmark {
  /** Just above the ground. */
  readonly pos: Pos;
  /** The height that clears everything around it. */
  readonly skyline: number;
  /** After a search: the box round what it lies on, if that stands alone in the void. */
  readonly island?: Box;
}

/** A chunk seen from above. Its lists have an entry for each column, x fastest. */
export interface Surface {
  readonly pos: ChunkPos;
  /** State texts. */
  readonly palette: readonly string[];
  /** Places in `palette` of the highest block that is not water, or -1. Empty if the chunk is. */
  readonly ground: readonly number[];
  readonly heights: readonly number[];
  /** Of the water over the ground. */
  readonly depths: readonly number[];
  /** As in `ViewChunk`, at the height of the ground. */
  readonly biomes: readonly string[];
}

/** What a stack of resource packs says about blocks and items, by id, such as `minecraft:block/stone`. */
export interface PackAssets {
  /** The version of the game whose jar lies under the packs. */
  readonly game: string | null;
  readonly blockStates: Readonly<Record<string, BlockStateFile>>;
  readonly items: Readonly<Record<string, readonly ModelRule[]>>;
  readonly models: Readonly<Record<string, BlockModel>>;
  /** PNG files. */
  readonly textures: Readonly<Record<string, Uint8Array>>;
  /** What could not be read, and was left out. */
  readonly problems: readonly string[];
}

const chunkCoordinate = z.int().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const chunkPos = z.tuple([chunkCoordinate, chunkCoordinate]).readonly();

export const viewRequests = {
  /** Watches the square of chunks around `centre` from now on. */
  'view.sync': query({
    dimension: idSchema,
    centre: chunkPos,
    radius: z.int().min(0).max(MAX_WATCH_RADIUS),
    knownStates: z.int().min(0),
    load: z.array(chunkPos).max(MAX_CHUNKS_PER_SYNC),
  }).returns<ViewUpdate>(),
  /** How the figures in a disc of chunks differ from the update whose serial is `known`, or 0. */
  'view.figures': query({
    dimension: idSchema,
    centre: chunkPos,
    radius: z.int().min(0).max(MAX_FIGURE_RADIUS),
    known: z.int().min(0),
  }).returns<FigureUpdate>(),
  /** The ground under `from`; where there is none, the nearest ground in the dimension, if `search` is set. */
  'view.landmark': action({
    dimension: idSchema,
    from: posSchema,
    search: z.boolean(),
  }).returns<Landmark | null>(),
  /** The box round all of a dimension's blocks. Null where there are none, or too many to look through at once. */
  'view.extent': action({ dimension: idSchema }).returns<Box | null>(),
  /** As many of the chunks as could be read quickly, and at least one. Blocks above `ceiling` are ignored. */
  'view.surfaces': query({
    dimension: idSchema,
    ceiling: z.int(),
    chunks: z.array(chunkPos).max(MAX_SURFACES_PER_REQUEST),
  }).returns<Surface[]>(),
  /** `packs` are zip files, jars or folders, the uppermost first. With `game`, the installed game lies under them. */
  'view.packs': action({
    game: z.boolean(),
    packs: z.array(z.string().min(1).max(4096)).max(MAX_PACKS),
  }).returns<PackAssets>(),
};
