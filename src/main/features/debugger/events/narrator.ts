import type { EventView } from '#shared/api/debugging/events.ts';
import type { StepView } from '#shared/api/debugging/steps.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { getString, tagsEqual } from '#shared/nbt/tag.ts';
import type {
  HistoryRecord,
  RecordNumber,
  RowRecord,
  StepKind,
  StepRecord,
} from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import { BLOCK_ENTITIES, ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { blockChanges, dataIn, rowChange, type BlockChange, type RowChange } from '../past/changes.ts';
import { tickOf } from '../past/moments.ts';
import { short, wordChange, wordCount } from '../wording.ts';
import { eventTypeAt } from './event-type.ts';

/** All of an event but its tick, type and number. */
interface Telling {
  readonly text: string;
  readonly dimension?: string;
  readonly pos?: Pos;
  readonly [detail: string]: unknown;
}

const ACTS: Partial<Record<StepKind, string>> = {
  blockTick: 'scheduled tick',
  fluidTick: 'fluid tick',
  blockEvent: 'block event',
  blockEntity: 'block entity tick',
};

export function wordAct(step: StepKind, block: string): string {
  return `${short(block)}: ${ACTS[step]}`;
}

/** Puts records into words. */
export class Narrator {
  private readonly workspace: Workspace;
  private readonly world: World;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.world = workspace.world;
  }

  /** A bulk edit is told as far as it lies `within` a box, where one is given. */
  event(record: HistoryRecord, type: string, tick: number, within?: Box): EventView {
    const facts = { tick, type, record: record.number };
    // Twice: to come first when printed, and so that no detail can replace them.
    return Object.assign({ ...facts }, this.tell(record, type, within), facts);
  }

  /** For a record that is known to be an event. */
  eventAt(number: RecordNumber, within?: Box): EventView {
    const { recording } = this.workspace.history;
    const { batch, from } = recording.spanAround(number, number, number + 1);
    const type = eventTypeAt(recording, batch, from) ?? '';
    return this.event(batch.record(number), type, tickOf(recording, number), within);
  }

  step(record: StepRecord): StepView {
    const { step: phase, subject, pos } = record;
    const { inputs, recording } = this.workspace.history;
    const dimension = this.world.levels[record.dimension].id;
    if (phase === 'input') return { phase, dimension, text: inputs.label(subject) };
    if (phase === 'listener') return { phase, dimension, text: "An extension's listener ran" };
    if (phase !== 'schedule')
      return { phase, dimension, pos, text: wordAct(phase, this.world.states.get(subject).name) };
    const schedule = rowChange(recording.record(record.number + 1), SCHEDULES)?.row;
    const text = schedule ? this.schedule(schedule, 'fired') : 'A schedule fired';
    return { phase, dimension, pos: placeOf(pos), text };
  }

  /** `Schedule "gate" fired: setblock …`. */
  schedule(schedule: Schedule, verb: string): string {
    const name = schedule.name ? `"${schedule.name}"` : schedule.token;
    return `Schedule ${name} ${verb}: ${this.world.scheduler.describe(schedule)}`;
  }

  private tell(record: HistoryRecord, type: string, within: Box | undefined): Telling {
    switch (record.kind) {
      case 'block':
        return this.tellChange(record.dimension, record);
      case 'section': {
        let first: BlockChange | undefined;
        let count = 0;
        for (const change of blockChanges(record, within)) if (count++ === 0) first = change;
        if (!first) return { text: 'No blocks changed', count };
        const told = this.tellChange(record.dimension, first);
        if (count === 1) return { ...told, count };
        return { ...told, count, text: `${told.text}, and ${wordCount(count - 1, 'more change')}` };
      }
      case 'step': {
        const { phase, ...told } = this.step(record);
        return phase === 'input' ? { ...told, id: record.subject } : told;
      }
      case 'event': {
        const { text, dimension, pos, data } = record.event;
        return { ...data, text, ...(pos && this.where({ dimension: dimension ?? 0, pos })) };
      }
      case 'row':
        return this.tellRow(record, type);
    }
  }

  private tellChange(dimension: number, { pos, ...ids }: BlockChange): Telling {
    const [before, after] = [this.world.states.get(ids.before), this.world.states.get(ids.after)];
    return {
      text: wordChange(before, after),
      ...this.where({ dimension, pos }),
      before: before.text,
      after: after.text,
    };
  }

  private tellRow(record: RowRecord, type: string): Telling {
    const schedule = rowChange(record, SCHEDULES)?.row;
    if (schedule) {
      const { token, name, dimension } = schedule;
      const pos = placeOf(schedule.pos);
      const text = this.schedule(schedule, type.replace('schedule.', ''));
      return { text, token, name: name || null, ...(pos && this.where({ dimension, pos })) };
    }
    const row = record.after ?? record.before;
    const where = this.where(row as Placed);
    const data = rowChange(record, BLOCK_ENTITIES);
    if (data) return { text: this.wordData(data), ...where };
    const entity = rowChange(record, ENTITIES);
    if (entity) {
      const nbt = entity.after?.nbt ?? entity.before?.nbt;
      // Of an imported one that was never edited, history has neither the type nor the place.
      if (!nbt) return { text: 'An imported entity removed' };
      return {
        text: `${short(getString(nbt, 'id') ?? 'entity')} ${entity.after?.nbt ? 'set' : 'removed'}`,
        ...where,
      };
    }
    const { storage } = row as { storage: string };
    const verb = record.after ? (record.before ? 'changed' : 'added') : 'removed';
    return { text: `${storage}: record ${verb}`, storage, ...where };
  }

  private wordData(change: RowChange<BlockEntityRow>): string {
    const [before, after] = [change.before, change.after].map((row) => dataIn(this.world, change.row, row));
    const name = short(getString(after ?? before, 'id') ?? 'block');
    if (!before || !after) return `${name}: data ${after ? 'set' : 'removed'}`;
    const keys = [...new Set([...before.keys(), ...after.keys()])].filter((key) => {
      const old = before.get(key);
      return !old || !tagsEqual(old, after.get(key));
    });
    return `${name}: ${keys.join(', ')} changed`;
  }

  private where({ dimension, pos }: Placed): { dimension: string; pos: Pos } {
    return { dimension: this.world.levels[dimension].id, pos };
  }
}

/** A schedule that was given no position has the origin, which is nowhere worth showing. */
export function placeOf(pos: Pos): Pos | undefined {
  return pos.some(Boolean) ? pos : undefined;
}
