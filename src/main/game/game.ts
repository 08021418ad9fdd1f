import type { World } from '../engine/world/world.ts';
import { Entities } from './entities/entities.ts';
import type { PackStore } from './packs/pack-store.ts';
import { Packs } from './packs/packs.ts';

/**
 * The state that the game's commands work on, part by part. A part is given what it needs when it is made, and never
 * this whole. Make it before history opens, since the parts add tables.
 */
export class Game {
  readonly world: World;
  /** The project's DataVersion, which decides the grammar and the rules. */
  readonly version: number;
  readonly packs: Packs;
  readonly entities: Entities;

  constructor(world: World, store: PackStore) {
    this.world = world;
    this.version = world.info.dataVersion;
    this.packs = new Packs(world, store);
    this.entities = new Entities(world);
  }
}
