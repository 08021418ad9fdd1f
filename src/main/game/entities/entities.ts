import type { Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Level } from '../../engine/world/level.ts';
import { tokenOf } from '../../engine/world/token.ts';
import type { World } from '../../engine/world/world.ts';
import type { Stack } from '../items/stack.ts';
import { EditorView } from './editor-view.ts';
import type { Entity } from './entity.ts';
import { Lookups, type DamageSource } from './lookups.ts';
import { Flows } from './movement/flows.ts';
import { Roster } from './movement/roster.ts';
import type { EntityIndex } from './table/entity-index.ts';
import { EntityTable } from './table/entity-table.ts';
import { sectionOf } from './table/section-index.ts';
import { PLAYER } from './types/types.ts';
import { seedOfText, uuidFromSeed } from './uuid.ts';

export interface Hurt {
  readonly entity: Entity;
  readonly source: DamageSource;
  /** Before armour, effects and absorption, and after them. */
  readonly dealt: number;
  readonly taken: number;
}

export interface Pickup {
  readonly item: Entity;
  /** A player or a minecart, or where a hopper is. */
  readonly collector: Entity | Pos;
  /** As much as was taken. */
  readonly stack: Stack;
}

const byWorld = new WeakMap<object, Entities>();

/** How a block's behaviour reaches the entities. */
export function entitiesOf({ world }: Pick<BlockRef, 'world'>): Entities {
  return byWorld.get(world) as Entities;
}

/** Every entity that the game can see, in every dimension. Lists come in the stable order. */
export class Entities {
  readonly world: World;
  readonly table: EntityTable;
  readonly roster: Roster;
  readonly flows = new Flows();
  /** After it has been made and given its data. */
  readonly onAdded = new Listeners<Entity>();
  readonly onRemoved = new Listeners<Entity>();
  readonly onPickedUp = new Listeners<Pickup>();
  readonly onHurt = new Listeners<Hurt>();
  /** When a living entity's health has run out. Any but a player is removed 20 ticks later. */
  readonly onDeath = new Listeners<{ readonly entity: Entity; readonly source: DamageSource }>();

  /** Whether a chunk is loaded for the game. Entities in any other cannot be found, players apart. */
  isChunkLoaded: (level: Level, cx: number, cz: number) => boolean = () => true;

  readonly lookups = new Lookups();

  /** Seeds start afresh in each project, and its source may hold what an earlier one made. */
  private readonly salt: number;

  constructor(world: World) {
    this.world = world;
    this.table = new EntityTable(world);
    this.roster = new Roster(world, this.table);
    world.mechanics.watcher = {
      blockChanged: (x, y, z) => {
        this.flows.outdate();
        this.roster.blockChanged(x, y, z);
      },
      manyChanged: () => {
        this.flows.clear();
        this.roster.disturb();
      },
    };
    byWorld.set(world, this);
    this.salt = seedOfText(world.info.source?.digest ?? '');
    world.liveEntities = new EditorView(world, this.table, this);
  }

  /** For searches of one's own. It also holds entities that are not loaded: see `isLoaded`. */
  get index(): EntityIndex {
    return this.table.index;
  }

  /**
   * Call this whenever a chunk becomes loaded, through a rewind or a reopen too. It records nothing, may be repeated,
   * and reads the chunk only once entities are next looked for.
   */
  chunkLoaded(dimension: number, cx: number, cz: number): void {
    this.table.stored.admitChunk(dimension, cx, cz);
  }

  isLoaded(entity: Entity): boolean {
    return entity.isPlayer || this.isChunkLoaded(entity.level, sectionOf(entity.x), sectionOf(entity.z));
  }

  /** With hyphens, in lower case. */
  byUuid(uuid: string): Entity | undefined {
    return this.index.byUuid.list(uuid).find((entity) => this.isLoaded(entity));
  }

  /** In the order in which they joined, the dead included. */
  players(): readonly Entity[] {
    const found = this.table.recorded.byType.list(PLAYER);
    return found.every(({ isPlayer }) => isPlayer) ? found : found.filter(({ isPlayer }) => isPlayer);
  }

  /** Names are matched in any case. */
  player(name: string): Entity | undefined {
    const wanted = name.toLowerCase();
    return this.players().find((player) => player.holder.toLowerCase() === wanted);
  }

  /** A bare entity with its type's defaults. `summon` is the game's way to make one. */
  create(type: string, level: Level, pos: Pos, uuid = this.newUuid(), name?: string): Entity {
    this.roster.numberAdded();
    const identity = { id: tokenOf(this.world.allocateId()), type, uuid, name, adopted: false };
    return this.table.create(identity, [...pos, 0, 0, 0, 0, 0, level.index, 0, 0]);
  }

  /** A player keeps any key that it is `set`, so its inventory and the like go in its data. */
  addPlayer(name: string, level: Level, pos: Pos, uuid: string): Entity {
    const player = this.create(PLAYER, level, pos, uuid, name);
    this.onAdded.emit(player);
    return player;
  }

  /** At once, with no death. Its passengers are freed. */
  remove(entity: Entity): void {
    if (entity.removed) return;
    for (const passenger of entity.passengers) passenger.ride(undefined);
    if (entity.vehicle) entity.ride(undefined);
    this.table.delete(entity);
    this.onRemoved.emit(entity);
  }

  newUuid(): string {
    for (;;) {
      const uuid = uuidFromSeed(this.world.newSeed() ^ this.salt);
      if (!this.isTaken(uuid)) return uuid;
    }
  }

  isTaken(uuid: string): boolean {
    return this.index.byUuid.list(uuid).some((entity) => entity.inTable || this.isLoaded(entity));
  }
}
