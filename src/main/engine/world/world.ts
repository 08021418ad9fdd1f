import { BlockStates, withNamespace } from '#shared/blocks/states.ts';
import { usualBiomes } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Dimension, ProjectInfo } from '#shared/project.ts';
import { WorldEvents } from '../events.ts';
import { NO_CAUSE } from '../history/records.ts';
import type { ChunkSource, RowKey, StateStore } from '../ports.ts';
import { Scheduler } from '../scheduler/scheduler.ts';
import { Storages } from '../storages/storages.ts';
import { addBlockPhases } from '../ticking/block-phases.ts';
import { BlockMechanics } from '../ticking/mechanics.ts';
import { Phases } from '../ticking/phases.ts';
import { SimulatedLevel } from '../ticking/simulated-level.ts';
import { Biomes, BIOMES, type BiomeRow } from './biomes.ts';
import { BlockEntities } from './block-entities.ts';
import { ChunkCache } from './chunk-cache.ts';
import { ChunkIndex } from './chunk-index.ts';
import { DeletedChunks } from './deleted-chunks.ts';
import { StoredEntities } from './entities.ts';
import { LevelEntities, type LiveEntities } from './level-entities.ts';
import { BLOCK_ENTITIES, ENTITIES, type EntityRow } from './nbt-rows.ts';
import { Scores } from './scores.ts';
import { WorldState } from './world-state.ts';

type Level = SimulatedLevel<World>;

interface WorldOptions {
  readonly info: ProjectInfo;
  readonly store: StateStore;
  readonly openSource: (states: BlockStates) => ChunkSource;
  readonly cachedChunks?: number;
}

/** What differs from the last save. */
export interface WorldChanges {
  /** Section coordinates, for each dimension. */
  readonly sections: readonly (readonly Pos[])[];
  /** By table name; tables without changes are absent. */
  readonly rows: ReadonlyMap<string, readonly RowKey[]>;
}

/** All the state at the playhead. */
export class World extends WorldState {
  readonly events = new WorldEvents(this);
  readonly phases = new Phases();
  readonly scores = this.register(new Scores(this.journal));
  readonly deletedChunks = new DeletedChunks(this);
  readonly source: ChunkSource;
  /** Grows as packs add dimensions, so do not hold on to it. */
  levels: readonly Level[];
  readonly scheduler: Scheduler<Level>;
  readonly storages: Storages;
  readonly mechanics: BlockMechanics;
  readonly entityIndex = new ChunkIndex<EntityRow>();
  /** The game's rules supply these. */
  liveEntities: LiveEntities | undefined = undefined;

  private readonly store: StateStore;
  private readonly makeLevel: (dimension: Dimension, index: number) => Level;
  private savedStates = 0;

  constructor({ info, store, openSource, cachedChunks }: WorldOptions) {
    super(info);
    this.store = store;
    this.loadStates();
    this.source = openSource(this.states);
    this.mechanics = new BlockMechanics(this);

    const entities = this.addTable(ENTITIES, this.entityIndex);
    const blockEntities = this.addTable(BLOCK_ENTITIES, this.blockEntityIndex);
    const biomeIndex = new ChunkIndex<BiomeRow>();
    const biomes = this.addTable(BIOMES, biomeIndex);
    this.makeLevel = (dimension, index) => {
      const chunks = new ChunkCache(index, this.source, store, cachedChunks);
      chunks.isDeleted = (cx, cz) => this.deletedChunks.has(index, cx, cz);
      const stored = new StoredEntities(index, chunks, entities, this.entityIndex);
      return new SimulatedLevel<World>(this, index, dimension, {
        journal: this.journal,
        chunks,
        biomes: new Biomes(index, usualBiomes(dimension.id), chunks, biomes, biomeIndex),
        blockEntities: new BlockEntities(index, chunks, blockEntities, this.blockEntityIndex, this.events),
        entities: new LevelEntities(index, stored, () => this.liveEntities),
      });
    };
    this.levels = info.dimensions.map(this.makeLevel);
    this.deletedChunks.changed.add((dimension) => this.levels.at(dimension)?.chunks.recheckDeleted());
    this.scheduler = new Scheduler<Level>(this, this.events);
    this.storages = new Storages(this, this.events);

    const { phases, scheduler, mechanics } = this;
    phases.add('schedules', { run: () => scheduler.fireDue(), nextDue: () => scheduler.nextDue() });
    addBlockPhases(phases, mechanics);
  }

  level(id: string): Level {
    const level = this.levels.find((candidate) => candidate.id === withNamespace(id));
    if (level) return level;
    throw new UserError(
      `Unknown dimension ${id}. This project has: ${this.levels.map((known) => known.id).join(', ')}.`,
    );
  }

  /** Adds an empty dimension, unless it is there. It stays through any rewind, since records name dimensions by number. */
  addLevel(dimension: Dimension): void {
    if (this.levels.some(({ id }) => id === dimension.id)) return;
    this.levels = [...this.levels, this.makeLevel(dimension, this.levels.length)];
    this.info = { ...this.info, dimensions: [...this.info.dimensions, dimension] };
  }

  beginInput(serial: number, dimension: number, identity = serial): void {
    this.allocateFor(identity);
    this.mechanics.updates.noteChange();
    this.journal.beginStep('input', NO_CAUSE, dimension, 0, 0, 0, serial);
  }

  runTick(): void {
    this.journal.tick++;
    this.tickSerial++;
    this.allocateFor(0);
    this.mechanics.beginTick();
    this.events.beginTick();
    this.phases.run();
    this.events.endTick();
    this.journal.flush();
  }

  /** Drops whatever is in memory, and reads the state from the store. */
  load(): void {
    this.loadStates();
    this.journal.reset();
    this.mechanics.reset();
    for (const level of this.levels) level.chunks.clear();
    for (const table of this.tables.values()) table.load(this.store);
  }

  save(): WorldChanges {
    this.journal.flush();
    const sections = this.levels.map((level) => level.chunks.save());
    const rows = new Map<string, RowKey[]>();
    for (const [name, table] of this.tables) {
      const keys = table.save(this.store);
      if (keys.length > 0) rows.set(name, keys);
    }
    return { sections, rows };
  }

  /** Stored sections and records hold states by number, so this goes with any write of those. */
  saveStates(): void {
    for (const { id, text } of this.states.since(this.savedStates)) this.store.writeState(id, text);
    this.savedStates = this.states.size;
  }

  private loadStates(): void {
    const texts = this.store.readStates();
    texts.forEach((text, id) => {
      if (this.states.internText(text) !== id)
        throw new UserError("The project's table of block states is damaged");
    });
    this.savedStates = texts.length;
  }
}
