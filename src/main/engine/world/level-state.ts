import { AIR, type StateId } from '#shared/blocks/states.ts';
import { MAX_COORDINATE, type Box } from '#shared/geometry.ts';
import type { Dimension } from '#shared/project.ts';
import type { RecordNumber } from '../history/records.ts';
import type { Biomes } from './biomes.ts';
import type { BlockEntities } from './block-entities.ts';
import type { ChunkCache } from './chunk-cache.ts';
import type { LevelEntities } from './level-entities.ts';

import type { Journal } from '../history/journal.ts';

export interface LevelParts {
  readonly journal: Journal;
  readonly chunks: ChunkCache;
  readonly biomes: Biomes;
  readonly blockEntities: BlockEntities;
  readonly entities: LevelEntities;
}

/** What one dimension holds. Nothing here sets off a block update. */
export class LevelState {
  /** Its place in the project's list of dimensions. */
  readonly index: number;
  readonly id: string;
  readonly minY: number;
  readonly maxY: number;
  readonly chunks: ChunkCache;
  readonly biomes: Biomes;
  readonly blockEntities: BlockEntities;
  readonly entities: LevelEntities;
  private readonly journal: Journal;

  constructor(index: number, dimension: Dimension, parts: LevelParts) {
    this.index = index;
    this.id = dimension.id;
    this.minY = dimension.minY;
    this.maxY = dimension.maxY;
    this.chunks = parts.chunks;
    this.biomes = parts.biomes;
    this.blockEntities = parts.blockEntities;
    this.entities = parts.entities;
    this.journal = parts.journal;
  }

  /** Everywhere that a block can be. */
  get bounds(): Box {
    return {
      min: [-MAX_COORDINATE, this.minY, -MAX_COORDINATE],
      max: [MAX_COORDINATE, this.maxY, MAX_COORDINATE],
    };
  }

  get(x: number, y: number, z: number): StateId {
    return y < this.minY || y > this.maxY ? AIR : this.chunks.get(x, y, z);
  }

  /** Stores and records a state, and does nothing else. */
  write(x: number, y: number, z: number, before: StateId, after: StateId): RecordNumber {
    this.chunks.set(x, y, z, after);
    return this.journal.block(this.index, x, y, z, before, after);
  }
}
