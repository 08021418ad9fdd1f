import type { Cue } from '#shared/api/cues.ts';
import type { RecordNumber } from '../../engine/history/records.ts';
import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';

/** Of the cues that fall between two commits, windows are sent this many: the latest. */
const MAX_CUES_AT_ONCE = 256;

export interface PlayedCue {
  readonly serial: number;
  readonly tick: number;
  readonly record: RecordNumber;
  /** Empty where it is for every window. */
  readonly client: string;
  readonly cue: Cue;
}

const CUES: TableSpec<PlayedCue> = {
  name: 'cues',
  key: ({ serial }) => serial % MAX_CUES_AT_ONCE,
  write(writer, { serial, tick, record, client, cue }) {
    for (const number of [serial, tick, record]) writer.uint(number);
    writer.symbol(client);
    writer.symbol(JSON.stringify(cue));
  },
  read: (reader) => ({
    serial: reader.uint(),
    tick: reader.uint(),
    record: reader.uint(),
    client: reader.symbol(),
    cue: JSON.parse(reader.symbol()),
  }),
  // What has been played cannot affect the future.
  digest() {},
};

/** The latest cues before the playhead. As rows, they come back in replay without any search of the records. */
export class PlayedCues {
  private readonly world: World;
  private readonly table: Table<PlayedCue>;

  constructor(world: World) {
    this.world = world;
    this.table = world.addTable(CUES);
  }

  add(cue: Cue, client = ''): PlayedCue {
    const { tick, journal } = this.world;
    const serial = Iterator.from(this.table.rows()).reduce((next, row) => Math.max(next, row.serial + 1), 0);
    const played = { serial, tick, record: journal.next, client, cue };
    this.table.put(played);
    return played;
  }

  /** Oldest first. */
  where(test: (played: PlayedCue) => boolean): PlayedCue[] {
    return [...this.table.rows()].filter(test).sort((a, b) => a.serial - b.serial);
  }
}
