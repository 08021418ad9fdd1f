import { Scores } from './scores.ts';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { BlockStates, withNamespace, type StateId } from '#shared/blocks/states.ts';
import { catching, messageOf, UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { ignoreProgress, type ReportProgress } from '#shared/progress.ts';
import type { ProjectInfo } from '#shared/project.ts';
import { WorldEvents } from '../events.ts';
import { Journal } from '../history/journal.ts';
import { NO_CAUSE, type LoggedEvent } from '../history/records.ts';
import type { ChunkSource, RowKey, StateStore } from '../ports.ts';
import { Scheduler } from '../scheduler/scheduler.ts';
import { Storages } from '../storages/storages.ts';
import { BlockMechanics } from '../ticking/mechanics.ts';
import { BlockEntities } from './block-entities.ts';
import { ChunkCache } from './chunk-cache.ts';
import { ChunkIndex } from './chunk-index.ts';
import { Entities } from './entities.ts';
import { Level } from './level.ts';
import { BLOCK_ENTITIES, ENTITIES, type BlockEntityRow, type EntityRow } from './nbt-rows.ts';
import { Random, RANDOM, scramble } from './random.ts';
import { Table, type RowIndex, type TableSpec, type WorldTable } from './table.ts';
import type { AllocatedId } from './token.ts';

export interface WorldOptions {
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
export class World {
  readonly info: ProjectInfo;
  readonly states = new BlockStates();
  readonly catalog: BlockCatalog;
  readonly journal = new Journal();
  readonly events = new WorldEvents(this);
  readonly tables = new Map<string, WorldTable>();
  readonly scores = this.register(new Scores(this.journal));
  readonly source: ChunkSource;
  readonly levels: readonly Level[];
  readonly blockEntityIndex = new ChunkIndex<BlockEntityRow>();
  readonly random: Random;
  readonly scheduler: Scheduler;
  readonly storages: Storages;
  readonly mechanics: BlockMechanics;

  /** Long edits call this as they go. */
  reportProgress: ReportProgress = ignoreProgress;
  /** Tells the user something that is not part of history. */
  warn: (text: string) => void = () => {};

  private readonly store: StateStore;
  private savedStates = 0;
  /** The serial of the input under way, or 0 within a tick. */
  private serial = 0;
  private namesGiven = 0;

  constructor({ info, store, openSource, cachedChunks }: WorldOptions) {
    this.info = info;
    this.store = store;
    this.catalog = new BlockCatalog(info.dataVersion);
    this.loadStates();
    this.source = openSource(this.states);

    const entityIndex = new ChunkIndex<EntityRow>();
    const entities = this.addTable(ENTITIES, entityIndex);
    const blockEntities = this.addTable(BLOCK_ENTITIES, this.blockEntityIndex);
    this.levels = info.dimensions.map((dimension, index) => {
      const chunks = new ChunkCache(index, this.source, store, cachedChunks);
      return new Level(this, index, dimension, {
        chunks,
        blockEntities: new BlockEntities(index, chunks, blockEntities, this.blockEntityIndex, this.events),
        entities: new Entities(index, chunks, entities, entityIndex),
      });
    });
    this.random = new Random(this.addTable(RANDOM));
    this.scheduler = new Scheduler(this);
    this.storages = new Storages(this);
    this.mechanics = new BlockMechanics(this);
  }

  get tick(): number {
    return this.journal.tick;
  }

  /** Whatever owns a table registers it before history opens, since stored records name it. */
  register<Kind extends WorldTable>(table: Kind): Kind {
    this.tables.set(table.name, table);
    return table;
  }

  addTable<Row>(spec: TableSpec<Row>, index?: RowIndex<Row>): Table<Row> {
    return this.register(new Table(spec, this.journal, index));
  }

  /** The table that was added with this spec. */
  table<Row>(spec: TableSpec<Row>): Table<Row> {
    const table = this.tables.get(spec.name);
    if (!table || !hasSpec(table, spec)) throw new Error(`The table ${spec.name} has not been added`);
    return table;
  }

  level(id: string): Level {
    const level = this.levels.find((candidate) => candidate.id === withNamespace(id));
    if (level) return level;
    throw new UserError(
      `Unknown dimension ${id}. This project has: ${this.levels.map((known) => known.id).join(', ')}.`,
    );
  }

  /** Checks a state that a user typed, and fills in its defaults. */
  parseState(text: string): StateId {
    const { name, properties, warning } = this.catalog.parse(text);
    if (warning) this.warn(warning);
    return this.states.intern(name, properties);
  }

  log(event: LoggedEvent): void {
    this.journal.event(event);
  }

  /** Runs part of a tick. If it fails, its changes are taken back, an error is logged, and the tick goes on. */
  attempt(work: () => void, where: Omit<LoggedEvent, 'type' | 'text'> = {}): void {
    catching(
      () => this.journal.atomically(work),
      (error) => this.log({ ...where, type: 'error', text: messageOf(error) }),
    );
  }

  /** A name that nothing else in this history has. An input gets the same ones wherever it is carried. */
  allocateId(): AllocatedId {
    return { creator: this.serial || -this.tick, count: this.namesGiven++ };
  }

  /** A seed for a pattern or a UUID. An input gets the same ones wherever it is carried. */
  newSeed(): number {
    if (this.serial === 0) return this.random.uint32();
    return scramble(scramble(this.serial) + this.namesGiven++);
  }

  beginInput(serial: number, dimension: number): void {
    this.serial = serial;
    this.namesGiven = 0;
    this.mechanics.updates.noteChange();
    this.journal.beginStep('input', NO_CAUSE, dimension, 0, 0, 0, serial);
  }

  runTick(): void {
    this.journal.tick++;
    this.serial = 0;
    this.namesGiven = 0;
    this.mechanics.beginTick();
    this.events.beginTick();
    this.scheduler.fireDue();
    this.mechanics.tick();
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

function hasSpec<Row>(table: WorldTable, spec: TableSpec<Row>): table is Table<Row> {
  return table instanceof Table && table.spec === spec;
}
