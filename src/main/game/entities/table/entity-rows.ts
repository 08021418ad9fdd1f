import { clamp } from '#shared/clamp.ts';
import type { Journal } from '../../../engine/history/journal.ts';
import type { RowChange } from '../../../engine/history/kinds/rows.ts';
import type { RecordOutput } from '../../../engine/history/record-kind.ts';
import { BATCH_WEIGHT } from '../../../engine/history/recording.ts';
import type { SourceLine } from '../../../engine/history/records.ts';
import { Documents } from '../../../engine/world/documents.ts';
import { ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { Table, type RowIndex, type TableSpec } from '../../../engine/world/table.ts';
import type { World } from '../../../engine/world/world.ts';
import { MOTION, recordMove } from './motion-record.ts';
import {
  ENTITY_COUNT,
  IDENTITIES,
  MOTIONS,
  sameMotion,
  sameState,
  STATES,
  type Identity,
  type Motion,
  type MotionRow,
  type State,
} from './rows.ts';

interface Rows {
  readonly identity: Identity;
  readonly state: State;
  readonly motion: Motion;
}

/** Motion is small only beside its past in the same batch, so a batch makes room for this many ticks of it. */
const TICKS_PER_BATCH = 24;
const LIGHTEST_MOVE = 1 / 128;

/** Ids only name things, so the table as a whole is hashed in place of its parts. */
const unhashed = <Row>(spec: TableSpec<Row>): TableSpec<Row> => ({ ...spec, digest: () => {} });

class EntityData extends Documents {
  /** Rises with each change that a rewind or a reload makes. */
  replays = 0;

  override replay(...change: Parameters<Documents['replay']>): void {
    this.replays++;
    super.replay(...change);
  }

  override digest(): void {}
}

function wordState({ before, after }: RowChange<State>): string {
  const only = (state?: State, other?: State): string[] =>
    state?.tags.filter((name) => !other?.tags.includes(name)) ?? [];
  const words = [
    ...only(after, before).map((name) => `tag ${name} added`),
    ...only(before, after).map((name) => `tag ${name} removed`),
  ];
  if (before?.vehicle !== after?.vehicle)
    words.push(after?.vehicle ? `mounted ${after.vehicle}` : 'dismounted');
  return words.join(', ');
}

function isNews(before: State | undefined, after: State | undefined): boolean {
  if (!before || !after) return false;
  const { tags, vehicle } = before;
  return (
    vehicle !== after.vehicle ||
    tags.length !== after.tags.length ||
    tags.some((name, at) => name !== after.tags[at])
  );
}

const STATE_ROWS: TableSpec<State> = unhashed({
  ...STATES,
  wording: {
    eventType: (before, after) => (isNews(before, after) ? 'entity' : undefined),
    describe: (change) => ({ text: `Entity ${change.row.id}: ${wordState(change)}`, entity: change.row.id }),
    linkKey: ({ id }) => `state ${id}`,
  },
});

const DATA = { name: 'entityData', eventType: 'entity', label: (id: string) => `Entity ${id}` };

/** The tables that hold some part of an entity, each by its id. */
export const ENTITY_TABLES = [ENTITIES, IDENTITIES, STATES, MOTIONS, DATA].map(({ name }) => name);

/** The stored side of the table: what is recorded, rewound and saved. */
export class EntityRows {
  readonly data: EntityData;
  /** What a record of motion, and the step that holds it, count for in a batch. */
  moveWeight = 1;
  /** The ids whose rows a rewind or a reload has changed. */
  readonly restored = new Set<string>();
  private readonly journal: Journal;
  private readonly identities: Table<Identity>;
  private readonly states: Table<State>;
  private readonly motions: Table<MotionRow>;
  private readonly counter: Table<number>;
  private writing = false;
  private line: SourceLine | undefined = undefined;
  private moves = { tick: 0, now: 0, before: 0 };

  constructor(world: World) {
    this.journal = world.journal;
    const net: RecordOutput = { add: (kind) => this.journal.addNet(kind, this.line) };
    const note = ({ id }: { id: string }): void => void (this.writing || this.restored.add(id));
    const watcher: RowIndex<{ id: string }> = { add: note, remove: note };
    this.identities = world.register(new Table<Identity>(unhashed(IDENTITIES), net, watcher));
    this.states = world.register(new Table<State>(STATE_ROWS, net, watcher));
    this.motions = world.register(new Table<MotionRow>(unhashed(MOTIONS), net, watcher));
    this.counter = world.register(new Table(unhashed(ENTITY_COUNT), net));
    this.data = world.register(new EntityData(DATA, this.journal));
  }

  /** How many entities have ever entered the table. */
  get count(): number {
    return this.counter.get(0) ?? 0;
  }

  get size(): number {
    return this.identities.size;
  }

  read(id: string): Rows | undefined {
    const identity = this.identities.get(id);
    const state = this.states.get(id);
    const row = this.motions.get(id);
    return identity && state && row && { identity, state, motion: row.motion };
  }

  /** Records whatever differs. For use while the journal is flushing, as is `writeCount`. */
  write(id: string, rows: Rows | undefined, line: SourceLine | undefined): void {
    this.writing = true;
    this.line = line;
    const identity = this.identities.get(id);
    const state = this.states.get(id);
    if (!rows) {
      this.identities.delete(id);
      this.states.delete(id);
    } else {
      if (identity !== rows.identity) this.identities.put(rows.identity);
      if (!state || (state !== rows.state && !sameState(state, rows.state))) this.states.put(rows.state);
    }
    this.writeMotion(id, rows?.identity ?? identity, rows?.motion);
    this.writing = false;
  }

  /** `write` for an entity whose motion alone has changed. */
  writeMove(entity: Rows & { motionRow: MotionRow | undefined }): void {
    const { identity, motion: after } = entity;
    const { id } = identity;
    const row = (entity.motionRow ??= this.motions.get(id) as MotionRow);
    const before = row.motion;
    if (sameMotion(before, after)) return;
    row.motion = after;
    this.motions.touch(id);
    recordMove(this.journal.addNet(MOTION, undefined, this.weighMove()), identity, before, after);
  }

  writeCount(count: number): void {
    if (count !== this.count) this.counter.put(count);
  }

  private writeMotion(id: string, identity: Identity | undefined, after: Motion | undefined): void {
    const before = this.motions.get(id)?.motion;
    if (!identity || sameMotion(before, after)) return;
    this.motions.restore(id, after && { id, motion: after });
    const record = this.journal.addNet(MOTION, this.line, before && after ? this.weighMove() : 1);
    recordMove(record, identity, before, after);
  }

  private weighMove(): number {
    const { tick } = this.journal;
    if (tick !== this.moves.tick) this.moves = { tick, now: 0, before: this.moves.now };
    const perTick = Math.max(++this.moves.now, this.moves.before);
    this.moveWeight = clamp(BATCH_WEIGHT / (2 * TICKS_PER_BATCH * perTick), LIGHTEST_MOVE, 1);
    return this.moveWeight;
  }
}
