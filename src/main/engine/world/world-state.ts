import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { BlockStates, type StateId } from '#shared/blocks/states.ts';
import { messageOf, rethrowInterruption } from '#shared/errors.ts';
import { ignoreProgress, type ReportProgress } from '#shared/progress.ts';
import type { ProjectInfo } from '#shared/project.ts';
import { Journal } from '../history/journal.ts';
import type { DocumentsSpec } from '../history/kinds/documents.ts';
import type { LoggedEvent } from '../history/records.ts';
import { ChunkIndex } from './chunk-index.ts';
import { Documents } from './documents.ts';
import type { BlockEntityRow } from './nbt-rows.ts';
import { Random, RANDOM, scramble } from './random.ts';
import { Table, type RowIndex, type TableSpec, type WorldTable } from './table.ts';
import type { AllocatedId } from './token.ts';

import type { LevelState } from './level-state.ts';

/** What every part of the simulation may use: the journal, the tables and the block states. `World` adds the parts. */
export abstract class WorldState {
  info: ProjectInfo;
  readonly states = new BlockStates();
  readonly catalog: BlockCatalog;
  readonly journal = new Journal();
  readonly tables = new Map<string, WorldTable>();
  readonly blockEntityIndex = new ChunkIndex<BlockEntityRow>();
  readonly random = new Random(this.addTable(RANDOM));
  abstract readonly levels: readonly LevelState[];
  /** Differs for each tick that is simulated, even when a rewind has the same one run again. */
  tickSerial = 0;
  /** The game runs `#load` and `#tick` before its time advances, so their delays count from the tick before. */
  clockAdvanced = true;

  /** Long edits call this as they go. */
  reportProgress: ReportProgress = ignoreProgress;
  /** Tells the user something that is not part of history. */
  warn: (text: string) => void = () => {};

  /** The serial of the input under way, or 0 within a tick. */
  private serial = 0;
  private idsAllocated = 0;

  constructor(info: ProjectInfo) {
    this.info = info;
    this.catalog = new BlockCatalog(info.dataVersion);
  }

  get tick(): number {
    return this.journal.tick;
  }

  /** Whatever owns a table registers it before history opens, since stored records name it. */
  register<Kind extends WorldTable>(table: Kind): Kind {
    this.tables.set(table.name, table);
    return table;
  }

  addDocuments(spec: DocumentsSpec): Documents {
    return this.register(new Documents(spec, this.journal));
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
    try {
      this.journal.atomically(work);
    } catch (error) {
      rethrowInterruption(error);
      this.log({ ...where, type: 'error', text: messageOf(error) });
    }
  }

  /**
   * Runs a test that must leave no trace, such as a breakpoint's condition. It uses up no random numbers, and
   * whatever else a test may write, such as a logged failure, must check `isPeeking` first.
   */
  peek<Result>(test: () => Result): Result {
    return this.random.peek(test);
  }

  get isPeeking(): boolean {
    return this.random.isPeeking;
  }

  /** An id that nothing else in this history has. An input gets the same ones wherever it is carried. */
  allocateId(): AllocatedId {
    return { creator: this.serial || -this.tick, count: this.idsAllocated++ };
  }

  /** A seed for a pattern or a UUID. An input gets the same ones wherever it is carried. */
  newSeed(): number {
    if (this.serial === 0) return this.random.uint32();
    return scramble(scramble(this.serial) + this.idsAllocated++);
  }

  /** Starts the ids and seeds of an input or, with 0, of a tick. */
  protected allocateFor(serial: number): void {
    this.serial = serial;
    this.idsAllocated = 0;
  }
}

function hasSpec<Row>(table: WorldTable, spec: TableSpec<Row>): table is Table<Row> {
  return table instanceof Table && table.spec === spec;
}
