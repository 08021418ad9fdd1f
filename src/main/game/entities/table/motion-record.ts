// The record of an entity that appears, moves, turns or goes.
import { short } from '#shared/wording.ts';
import {
  defineRecordKind,
  tableNamed,
  type EventDescription,
  type NetChanges,
  type RecordBuilder,
  type RecordKind,
  type RecordOutput,
  type RecordView,
  type ReplayTarget,
  type WordingContext,
} from '../../../engine/history/record-kind.ts';
import type { Table } from '../../../engine/world/table.ts';
import { MotionReader, MotionWriter } from './motion-codec.ts';
import {
  DIMENSION,
  FLAG,
  FLAGS,
  MOTIONS,
  PITCH,
  sameMotion,
  X,
  Y,
  YAW,
  Z,
  type Motion,
  type MotionRow,
} from './rows.ts';

interface Move {
  readonly id: string;
  readonly type: string;
  /** It was in the world before it entered the table, so neither its entering nor its leaving is news. */
  readonly adopted: boolean;
  readonly before: Motion | undefined;
  after: Motion | undefined;
}

// The record's values, and its objects.
const [ID, TYPE, ADOPTED] = [0, 1, 2];
const [BEFORE, AFTER] = [0, 1];

const motionIn = (record: RecordView, side: number): Motion | undefined =>
  record.object(side) as Motion | undefined;
const tableOf = ({ tables }: ReplayTarget): Table<MotionRow> => tableNamed(tables, MOTIONS.name);

export function recordMove(
  record: RecordBuilder,
  { id, type, adopted }: Pick<Move, 'id' | 'type' | 'adopted'>,
  before: Motion | undefined,
  after: Motion | undefined,
): void {
  record.values(record.nameId(id), record.nameId(type), Number(adopted)).attach(before).attach(after);
}

export function moveIn(record: RecordView): Move {
  const [before, after] = [motionIn(record, BEFORE), motionIn(record, AFTER)];
  return { id: record.name(ID), type: record.name(TYPE), adopted: record.value(ADOPTED) > 0, before, after };
}

class NetMoves implements NetChanges {
  private readonly moves = new Map<string, Move>();

  get size(): number {
    return this.moves.size;
  }

  add(record: RecordView): void {
    const move = this.moves.get(record.name(ID));
    if (!move) this.moves.set(record.name(ID), moveIn(record));
    else if (sameMotion(move.before, motionIn(record, AFTER))) this.moves.delete(move.id);
    else move.after = motionIn(record, AFTER);
  }

  writeTo(output: RecordOutput): void {
    for (const move of this.moves.values()) recordMove(output.add(MOTION), move, move.before, move.after);
  }
}

export const MOTION: RecordKind = defineRecordKind({
  name: 'motion',
  values: ['delta', 'delta', 'unsigned'],
  objectWriter(writer) {
    const motions = new MotionWriter(writer);
    return (record) => motions.write(record.value(ID), motionIn(record, BEFORE), motionIn(record, AFTER));
  },
  objectReader(reader) {
    const motions = new MotionReader(reader);
    return (record) => {
      const [before, after] = motions.read();
      record.attach(before).attach(after);
    };
  },
  change: {
    Net: NetMoves,
    replay(record, world, heading) {
      const id = record.name(ID);
      const motion = motionIn(record, heading === 'forwards' ? AFTER : BEFORE);
      tableOf(world).restore(id, motion && { id, motion });
    },
    fits: (record, world, heading) =>
      sameMotion(
        tableOf(world).get(record.name(ID))?.motion,
        motionIn(record, heading === 'forwards' ? BEFORE : AFTER),
      ),
  },
  // The stored entity's own record tells of an adopted one's removal.
  eventType: (record) => (record.value(ADOPTED) && !motionIn(record, AFTER) ? undefined : 'entity'),
  describe,
  linkKey: (record) => `motion ${record.name(ID)}`,
});

/** The id of the entity that a record moves, if it is of this kind. */
export function movedEntity(record: RecordView): string | undefined {
  return record.kind === MOTION ? record.name(ID) : undefined;
}

/** Whether a record is of an entity that moves or turns, and does not come, die or go. */
export function isMereMove(record: RecordView): boolean {
  if (record.kind !== MOTION) return false;
  const [before, after] = [motionIn(record, BEFORE), motionIn(record, AFTER)];
  return before !== undefined && after !== undefined && !dies(before, after);
}

function dies(before: Motion, after: Motion): boolean {
  return (after[FLAGS] & ~before[FLAGS] & FLAG.dead) !== 0;
}

function describe(record: RecordView, context: WordingContext): EventDescription {
  const move = moveIn(record);
  const motion = move.after ?? move.before ?? [];
  return {
    text: `${short(move.type)} ${move.id} ${wordMove(move)}`,
    entity: move.id,
    dimension: context.dimensionId(motion[DIMENSION]),
    pos: [Math.floor(motion[X]), Math.floor(motion[Y]), Math.floor(motion[Z])],
  };
}

function wordMove({ adopted, before, after }: Move): string {
  if (!after) return 'removed';
  if (!before) return adopted ? 'changed' : 'added';
  const differs = (...columns: number[]): boolean => columns.some((at) => before[at] !== after[at]);
  const numbers = (...columns: number[]): string =>
    columns.map((at) => Math.round(after[at] * 1000) / 1000).join(' ');
  if (dies(before, after)) return 'died';
  if (differs(X, Y, Z, DIMENSION)) return `moved to ${numbers(X, Y, Z)}`;
  if (differs(YAW, PITCH)) return `turned to ${numbers(YAW, PITCH)}`;
  return differs(FLAGS) ? 'changed' : 'changed speed';
}
