import {
  defineRecordKind,
  tableNamed,
  type NetChanges,
  type RecordBuilder,
  type RecordKind,
  type RecordOutput,
  type RecordView,
} from '../record-kind.ts';

/** The table's name. */
export const SCORES = 'scores';

/** What a record needs of the table. */
export interface ScoreTable {
  get(objective: string, holder: string): number | undefined;
  /** Writes without recording. */
  restore(objective: string, holder: string, value: number | undefined): void;
}

interface ScoreChange {
  readonly objective: string;
  readonly holder: string;
  readonly before: number | undefined;
  after: number | undefined;
}

// The record's values. Counters move by little, so the value after is kept as a difference.
const OBJECTIVE = 0;
const HOLDER = 1;
const UNSET = 2;
const BEFORE = 3;
const DIFFERENCE = 4;

const UNSET_BEFORE = 1;
const UNSET_AFTER = 2;

export function scoreKey(objective: string, holder: string): string {
  return `${objective}\0${holder}`;
}

class NetScores implements NetChanges {
  size = 0;
  private readonly objectives = new Map<string, Map<string, ScoreChange>>();

  add(record: RecordView): void {
    let holders = this.objectives.get(record.name(OBJECTIVE));
    if (!holders) this.objectives.set(record.name(OBJECTIVE), (holders = new Map()));
    const change = holders.get(record.name(HOLDER));
    this.size -= holders.size;
    if (!change) holders.set(record.name(HOLDER), changeIn(record));
    else if (change.before === valueAfter(record)) holders.delete(change.holder);
    else change.after = valueAfter(record);
    this.size += holders.size;
  }

  writeTo(output: RecordOutput): void {
    for (const holders of this.objectives.values()) {
      for (const { objective, holder, before, after } of holders.values())
        recordScore(output.add(SCORE), objective, holder, before, after);
    }
  }
}

export const SCORE: RecordKind = defineRecordKind({
  name: 'score',
  values: ['delta', 'delta', 'unsigned', 'signed', 'signed'],
  change: {
    Net: NetScores,
    replay(record, { tables }, heading) {
      const value = heading === 'forwards' ? valueAfter(record) : valueBefore(record);
      tableNamed<ScoreTable>(tables, SCORES).restore(record.name(OBJECTIVE), record.name(HOLDER), value);
    },
    fits(record, { tables }, heading) {
      const value = heading === 'forwards' ? valueBefore(record) : valueAfter(record);
      return (
        tableNamed<ScoreTable>(tables, SCORES).get(record.name(OBJECTIVE), record.name(HOLDER)) === value
      );
    },
  },
  eventType: () => 'score',
  describe(record) {
    const { objective, holder, before = null, after = null } = changeIn(record);
    const text = `${holder} ${objective}: ${before ?? 'unset'} → ${after ?? 'unset'}`;
    return { text, objective, holder, before, after };
  },
  linkKey: (record) => scoreKey(record.name(OBJECTIVE), record.name(HOLDER)),
});

export function recordScore(
  record: RecordBuilder,
  objective: string,
  holder: string,
  before: number | undefined,
  after: number | undefined,
): void {
  const unset = (before === undefined ? UNSET_BEFORE : 0) | (after === undefined ? UNSET_AFTER : 0);
  const difference = after === undefined ? 0 : (after - (before ?? 0)) | 0;
  record.values(record.nameId(objective), record.nameId(holder), unset, before, difference);
}

/** Whether a record of any kind changes this score. */
export function changesScore(record: RecordView, objective: string, holder: string): boolean {
  return record.kind === SCORE && record.name(OBJECTIVE) === objective && record.name(HOLDER) === holder;
}

/** Undefined for any other kind of record. */
export function scoreOf(record: RecordView): ScoreChange | undefined {
  return record.kind === SCORE ? changeIn(record) : undefined;
}

/** The `scoreKey` of what a record changes, if that is a score. */
export function changedScore(record: RecordView): string | undefined {
  return record.kind === SCORE ? scoreKey(record.name(OBJECTIVE), record.name(HOLDER)) : undefined;
}

function changeIn(record: RecordView): ScoreChange {
  const [objective, holder] = [record.name(OBJECTIVE), record.name(HOLDER)];
  return { objective, holder, before: valueBefore(record), after: valueAfter(record) };
}

export function valueBefore(record: RecordView): number | undefined {
  return record.value(UNSET) & UNSET_BEFORE ? undefined : record.value(BEFORE);
}

export function valueAfter(record: RecordView): number | undefined {
  return record.value(UNSET) & UNSET_AFTER
    ? undefined
    : (record.value(BEFORE) + record.value(DIFFERENCE)) | 0;
}
