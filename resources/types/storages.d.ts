import type { Box, Nbt, Pos, Typed, World, WorldView } from './world.js';

export interface StorageDefinition {
  /** 1 by default. Raise it when the form of a record changes. */
  readonly version?: number;
  /** Brings a record from version `from` up to the next. It runs as records are read, so keep it pure. */
  migrate?(data: Nbt, from: number): Typed<Nbt>;
}

export interface StoredRecord<Data> {
  readonly pos: Pos;
  readonly data: Data;
}

/** At most one record for each position, in the dimension of the world that is passed. It never loads a chunk. */
export interface Storage<Data, Written = Data> {
  get(world: WorldView, pos: Pos): Data | undefined;
  /** Returns whether anything changed. */
  set(world: World, pos: Pos, data: Written): boolean;
  remove(world: World, pos: Pos): boolean;
  /** Returns how many changed. If one record is refused, none is set. */
  setAll(world: World, records: Iterable<StoredRecord<Written>>): number;
  removeAll(world: World, positions: Iterable<Pos>): number;

  /** By x, then y, then z, as are `inChunk` and `inBox`. */
  all(world: WorldView): StoredRecord<Data>[];
  inChunk(world: WorldView, chunkX: number, chunkZ: number): StoredRecord<Data>[];
  inBox(world: WorldView, box: Box): StoredRecord<Data>[];
  /** Within a distance in three dimensions, nearest first. */
  near(world: WorldView, centre: Pos, radius: number): StoredRecord<Data>[];
}
