import type { EventView } from '#shared/api/debugging/events.ts';
import type { StepView } from '#shared/api/debugging/steps.ts';
import type { Box } from '#shared/geometry.ts';
import type { StepRecord } from '../../../engine/history/kinds/steps.ts';
import type { EventDescription, RecordView, WordingContext } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Workspace } from '../../../project/workspace.ts';
import type { Past } from '../past/past.ts';
import { tickOf } from '../past/time-points.ts';

/** Puts records into words, by asking their kinds. */
export class EventFormatter {
  private readonly past: Past;
  private readonly context: WordingContext;

  constructor(workspace: Workspace, past: Past) {
    const { world } = workspace;
    this.past = past;
    this.context = {
      states: world.states,
      tables: world.tables,
      dimensionId: (dimension) => world.levels[dimension].id,
      importedData: (dimension, pos) => world.levels[dimension].blockEntities.imported(...pos),
      inputLabel: (serial) => workspace.history.inputs.label(serial),
      describeAction: (schedule) => world.scheduler.describe(schedule),
      textOf: (number, type) => {
        const record = past.recording.record(number);
        return record?.kind.describe(record, this.context, type).text;
      },
    };
  }

  /** A bulk edit is described as far as it lies `within` a box, where one is given. */
  describe(record: RecordView, type: string, within?: Box): EventDescription {
    return record.kind.describe(record, within ? { ...this.context, within } : this.context, type);
  }

  event(record: RecordView, type: string, tick: number, within?: Box): EventView {
    const facts = { tick, type, record: record.number };
    const details = this.describe(record, type, within);
    // The facts go in twice: to come first when printed, and so that no detail can replace them.
    return Object.assign({ ...facts }, details, sourceOf(record), facts);
  }

  /** For a record that exists. */
  eventAt(number: RecordNumber, within?: Box): EventView {
    const { recording } = this.past;
    const record = recording.record(number) as RecordView;
    return this.event(record, record.kind.eventType(record) ?? '', tickOf(recording, number), within);
  }

  step({ step: phase, number, dimension }: StepRecord): StepView {
    const record = this.past.recording.record(number) as RecordView;
    const { pos, text } = record.kind.describe(record, this.context, phase);
    return { phase, dimension: this.context.dimensionId(dimension), ...(pos && { pos }), text };
  }
}

/** The `function` and `line` of an event or a link, where a function's line made it. */
export function sourceOf({ line }: RecordView): { function?: string; line?: number } {
  return line ? { function: line.function, line: line.line } : {};
}
