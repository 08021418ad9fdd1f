import { AIR, type StateId } from './blocks/states.ts';
import type { Pos } from './geometry.ts';
import type { Compound } from './nbt/tag.ts';
import { cellIndex, type Section } from './section.ts';

export interface BlockEntity {
  readonly pos: Pos;
  /** With its `id`, but without `x`, `y` and `z`, so that it can move as it is. */
  readonly nbt: Compound;
}

export interface PendingTick {
  readonly pos: Pos;
  readonly queue: 'block' | 'fluid';
  /** The block or fluid that it is for. */
  readonly target: string;
  /** Ticks left. */
  readonly delay: number;
  readonly priority: number;
}

/** 4³ cells of 4³ blocks, x fastest, then z, then y. */
export interface SectionBiomes {
  readonly palette: readonly string[];
  readonly cells: Uint8Array;
}

export const PLAINS: SectionBiomes = { palette: ['minecraft:plains'], cells: new Uint8Array(64) };

const USUAL_BIOMES = new Map([
  ['minecraft:the_nether', { ...PLAINS, palette: ['minecraft:nether_wastes'] }],
  ['minecraft:the_end', { ...PLAINS, palette: ['minecraft:the_end'] }],
]);

/** What a dimension has where nothing says otherwise. */
export function usualBiomes(dimension: string): SectionBiomes {
  return USUAL_BIOMES.get(dimension) ?? PLAINS;
}

/** The place in `cells` of a block's biome. */
export function biomeCell(x: number, y: number, z: number): number {
  return ((y & 12) << 2) | (z & 12) | ((x & 12) >> 2);
}

export function biomeNames({ palette, cells }: SectionBiomes): string[] {
  return Array.from(cells, (slot) => palette[slot]);
}

/** A column of sections and what stands in it, whatever file it came from. */
export interface ChunkData {
  /** By section y. A missing section is air. */
  readonly sections: ReadonlyMap<number, Section>;
  readonly biomes: ReadonlyMap<number, SectionBiomes>;
  readonly blockEntities: readonly BlockEntity[];
  /** Each with its `id` and `Pos`. */
  readonly entities: readonly Compound[];
  /** List order breaks ties. */
  readonly ticks: readonly PendingTick[];
  /** The game has not finished generating it, and may overwrite edits. */
  readonly unfinished?: boolean;
  /** It is from before 1.18 and keeps its biomes by number, so changes to them cannot be exported. */
  readonly numberedBiomes?: boolean;
  /** Some or all of it could not be read. */
  readonly damaged?: boolean;
  /** Why it cannot be edited: it is damaged, or from a version too new to write. */
  readonly readOnly?: string;
  /** If another version than the world's saved it: which, and what it held before it was converted. */
  readonly stored?: Pick<ChunkData, 'blockEntities' | 'entities'> & {
    readonly dataVersion: number;
    readonly entityVersion: number;
  };
}

export function stateIn({ sections }: ChunkData, pos: Pos): StateId {
  return sections.get(pos[1] >> 4)?.get(cellIndex(...pos)) ?? AIR;
}

export const EMPTY_CHUNK: ChunkData = {
  sections: new Map(),
  biomes: new Map(),
  blockEntities: [],
  entities: [],
  ticks: [],
};
