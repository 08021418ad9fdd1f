import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { homeOf, type EntityEntry, type StoredEntities } from './entities.ts';

export interface LivePlace {
  readonly id: string;
  readonly dimension: number;
  readonly pos: Pos;
}

/** The entities that the game has made or changed. Each stands in for any stored one with its id. */
export interface LiveEntities {
  has(id: string): boolean;
  get(dimension: number, id: string): Compound | undefined;
  inChunk(dimension: number, cx: number, cz: number): EntityEntry[];
  places(): LivePlace[];
  set(id: string, nbt: Compound): void;
  remove(id: string): void;
}

/** All of one dimension's entities as the editor sees them: each is a compound, with its passengers inside. */
export class LevelEntities {
  readonly stored: StoredEntities;
  private readonly dimension: number;
  private readonly live: () => LiveEntities | undefined;

  constructor(dimension: number, stored: StoredEntities, live: () => LiveEntities | undefined) {
    this.dimension = dimension;
    this.stored = stored;
    this.live = live;
  }

  get(id: string): Compound | undefined {
    const live = this.live();
    return live?.has(id) ? live.get(this.dimension, id) : this.stored.get(id);
  }

  /** Adds or replaces an entity. A new one takes its id from `World.allocateId`. */
  set(id: string, nbt: Compound): void {
    this.keeperOf(id).set(id, nbt);
  }

  remove(id: string): void {
    this.keeperOf(id).remove(id);
  }

  inChunk(cx: number, cz: number): EntityEntry[] {
    const live = this.live();
    const stored = this.stored.inChunk(cx, cz).filter(({ id }) => !live?.has(id));
    return [...stored, ...(live?.inChunk(this.dimension, cx, cz) ?? [])];
  }

  /** A position in each chunk whose entities have changed, those that one has left included. */
  changedPlaces(): Pos[] {
    const places = this.stored.changedPlaces();
    for (const { id, dimension, pos } of this.live()?.places() ?? []) {
      if (dimension === this.dimension) places.push([Math.floor(pos[0]), 0, Math.floor(pos[2])]);
      const home = homeOf(id);
      if (home?.[0] === this.dimension) places.push([home[1] * 16, 0, home[2] * 16]);
    }
    return places;
  }

  private keeperOf(id: string): Pick<LiveEntities, 'set' | 'remove'> {
    const live = this.live();
    return live?.has(id) ? live : this.stored;
  }
}
