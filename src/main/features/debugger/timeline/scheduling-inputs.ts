import type { Operation, OperationOf } from '#shared/api/operations.ts';
import type { Animate } from '#shared/api/sequences.ts';
import type { InputAhead, Intent } from '../../../engine/history/inputs.ts';
import { markedToken } from '../../../engine/scheduler/tokens.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { asSchedule } from './animation-steps.ts';

const KINDS = ['schedule', 'reschedule', 'cancel', 'setSequence', 'sequence'] as const;

type SchedulingOperation = OperationOf<(typeof KINDS)[number]>;

export type SchedulingInput<Op = SchedulingOperation> = InputAhead & Intent<Op>;

/** Picks out the inputs that make, change or cancel a schedule, sequences included. Each intent is read from disk once. */
export class SchedulingInputs {
  private readonly workspace: Workspace;
  private readonly intents = new Map<number, Intent<SchedulingOperation> | null>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    workspace.reloaded.add(() => this.intents.clear());
  }

  among(inputs: readonly InputAhead[]): SchedulingInput[] {
    return inputs.flatMap(({ serial, tick }) => {
      let intent = this.intents.get(serial);
      if (intent === undefined) this.intents.set(serial, (intent = this.read(serial)));
      return intent ? [{ ...intent, serial, tick }] : [];
    });
  }

  private read(serial: number): Intent<SchedulingOperation> | null {
    const { history, operations } = this.workspace;
    const intent = history.inputs.intent(serial) as Intent<Operation | undefined>;
    if (intent.operation?.kind === 'animate')
      return { ...intent, operation: asSchedule(operations.parse(intent.operation) as Animate) };
    if (!KINDS.some((kind) => kind === intent.operation?.kind)) return null;
    return { ...intent, operation: operations.parse(intent.operation) as SchedulingOperation };
  }
}

export function intentOf({ operations }: Workspace, dimension: number, operation: Operation): Intent {
  return { dimension, operation: operations.parse(operation), label: operations.describe(operation) };
}

/** The token of the schedule that an input makes. */
export function tokenMadeBy({ serial, identity = serial }: { serial: number; identity?: number }): string {
  return markedToken({ creator: identity, count: 0 });
}
