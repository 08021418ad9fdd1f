// A sequence's name, trigger and loop are edited as its steps are: by rewriting the inputs that gave them.
import type { SequenceEdit } from '#shared/api/debugging/timeline.ts';
import type { Operation, OperationOf } from '#shared/api/operations.ts';
import { animationIn, MAIN_SEQUENCE, type Trigger } from '#shared/api/sequences.ts';
import { UserError } from '#shared/errors.ts';
import type { Rewrite } from '../../../engine/history/rewriter.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { checkTrigger } from '../../sequences/triggers.ts';
import { intentOf, type SchedulingInput } from './scheduling-inputs.ts';
import { removalsOf, sequenceOfStep, type TimelineSteps } from './steps.ts';

export type Setting = Pick<OperationOf<'setSequence'>, 'trigger' | 'loop'>;

/** Those that set, start, stop or reset a sequence. */
export function inputsAbout(
  workspace: Workspace,
  sequence: string,
): SchedulingInput<OperationOf<'setSequence' | 'sequence'>>[] {
  return inputsOf(workspace, sequence).flatMap(({ operation, ...input }) =>
    operation.kind === 'setSequence' || operation.kind === 'sequence' ? { ...input, operation } : [],
  );
}

/** With those that made its steps. */
function inputsOf({ history }: Workspace, sequence: string): SchedulingInput<Operation>[] {
  return history.rewriter.allInputs().flatMap(({ serial, tick }) => {
    const intent = history.inputs.intent(serial);
    const operation = intent.operation as Operation | undefined;
    return operation && sequenceIn(operation) === sequence ? { ...intent, operation, serial, tick } : [];
  });
}

function sequenceIn(operation: Operation): string | undefined {
  if (operation.kind === 'setSequence' || operation.kind === 'sequence') return operation.sequence;
  const animate = animationIn(operation.kind === 'schedule' ? operation.task : { operation });
  return animate && (animate.sequence ?? MAIN_SEQUENCE);
}

export function editSequence(
  workspace: Workspace,
  steps: TimelineSteps,
  sequence: string,
  edit: SequenceEdit,
): void {
  const { world } = workspace;
  const inputs = inputsAbout(workspace, sequence);
  const own = steps.all.filter((step) => sequenceOfStep(step) === sequence);
  if (own.length + inputs.length === 0)
    throw new UserError(`There is no sequence ${sequence} on this branch`);

  if (edit.type === 'delete') {
    rewrite(workspace, `Delete "${sequence}"`, [
      ...own.flatMap(removalsOf),
      ...inputs.map(({ serial }) => ({ remove: serial })),
    ]);
  } else if (edit.type === 'loop') {
    setFromBeginning(workspace, world.levels[0], sequence, { loop: edit.pause });
  } else {
    setFromBeginning(workspace, world.level(edit.dimension), sequence, { trigger: edit.trigger });
  }
}

/** A trigger or a loop takes the place of all that were set before, and comes as early as the sequence does. */
export function setFromBeginning(
  workspace: Workspace,
  level: Level,
  sequence: string,
  { trigger, loop }: Setting,
): void {
  const now = workspace.world.tick;
  if (trigger) checkTrigger(level, sequence, trigger);
  const all = inputsOf(workspace, sequence);
  // A sequence that was removed has nothing to do with a later one of its name.
  const isRemoval = ({ operation }: SchedulingInput<Operation>): boolean =>
    operation.kind === 'sequence' && operation.verb === 'remove';
  const first = all.findLastIndex((input) => isRemoval(input) && input.tick <= now) + 1;
  const end = all.findIndex((input, index) => index >= first && isRemoval(input));
  const inputs = all.slice(first, end < 0 ? undefined : end);

  const replaced = inputs.filter(
    ({ operation }) =>
      operation.kind === 'setSequence' && (trigger ? operation.trigger : operation.loop) !== undefined,
  );
  const setting = trigger ? { trigger: withBlock(level, trigger) } : { loop };
  const intent = intentOf(workspace, level.index, { kind: 'setSequence', sequence, ...setting });
  rewrite(workspace, intent.label, [
    ...replaced.map(({ serial }) => ({ remove: serial })),
    { add: intent, tick: Math.min(now, inputs.at(0)?.tick ?? now) },
  ]);
}

function rewrite(workspace: Workspace, label: string, rewrites: readonly Rewrite[]): void {
  workspace.jump(label, () => workspace.history.rewriter.rewrite(label, rewrites));
}

/** A button may have been placed after the sequence was begun. */
function withBlock(level: Level, trigger: Trigger): Trigger {
  if (trigger.type !== 'block') return trigger;
  return { ...trigger, block: level.world.states.get(level.get(...trigger.pos)).text };
}
