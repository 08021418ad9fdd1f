// A sequence's name, trigger and loop are edited as its steps are: by rewriting the inputs that gave them.
import type { SequenceEdit } from '#shared/api/debugging/timeline.ts';
import type { Operation, OperationOf } from '#shared/api/operations.ts';
import type { Trigger } from '#shared/api/sequences.ts';
import { UserError } from '#shared/errors.ts';
import type { Rewrite } from '../../../engine/history/rewriter.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { checkTrigger } from '../../sequences/triggers.ts';
import { intentOf, type SchedulingInput } from './scheduling-inputs.ts';
import { removalsOf, sequenceOfStep, type TimelineSteps } from './steps.ts';

type Setting = Pick<OperationOf<'setSequence'>, 'trigger' | 'loop'>;

/** Those that set, start, stop or reset a sequence. */
export function inputsAbout(
  { history }: Workspace,
  sequence: string,
): SchedulingInput<OperationOf<'setSequence' | 'sequence'>>[] {
  return history.rewriter.allInputs().flatMap(({ serial, tick }) => {
    const intent = history.inputs.intent(serial);
    const operation = intent.operation as Operation | undefined;
    const isOne = operation?.kind === 'setSequence' || operation?.kind === 'sequence';
    return isOne && operation.sequence === sequence ? { ...intent, operation, serial, tick } : [];
  });
}

export function editSequence(
  workspace: Workspace,
  steps: TimelineSteps,
  sequence: string,
  edit: SequenceEdit,
): void {
  const { world, history } = workspace;
  const inputs = inputsAbout(workspace, sequence);
  const own = steps.all.filter((step) => sequenceOfStep(step) === sequence);
  if (own.length + inputs.length === 0)
    throw new UserError(`There is no sequence ${sequence} on this branch`);

  function rewrite(label: string, rewrites: readonly Rewrite[]): void {
    workspace.jump(label, () => history.rewriter.rewrite(label, rewrites));
  }

  /** It takes the place of all that was set before, and comes as early as the sequence does. */
  function set(key: keyof Setting, setting: Setting, dimension: number): void {
    const removed = inputs.findLast(({ operation }) => 'verb' in operation && operation.verb === 'remove');
    const since = [...own.map(({ input }) => input), ...inputs].filter(
      ({ tick }) => tick >= (removed?.tick ?? 0),
    );
    const tick = since.reduce((first, input) => Math.min(first, input.tick), world.tick);
    const replaced = inputs
      .filter(({ operation }) => key in operation)
      .map(({ serial }) => ({ remove: serial }));
    const intent = intentOf(workspace, dimension, { kind: 'setSequence', sequence, ...setting });
    rewrite(intent.label, [...replaced, { add: intent, tick }]);
  }

  if (edit.type === 'delete') {
    rewrite(`Delete "${sequence}"`, [
      ...own.flatMap(removalsOf),
      ...inputs.map(({ serial }) => ({ remove: serial })),
    ]);
  } else if (edit.type === 'loop') {
    set('loop', { loop: edit.pause }, 0);
  } else {
    const level = world.level(edit.dimension);
    checkTrigger(level, sequence, edit.trigger);
    set('trigger', { trigger: withBlock(level, edit.trigger) }, level.index);
  }
}

/** A button may have been placed after the sequence was begun. */
function withBlock(level: Level, trigger: Trigger): Trigger {
  if (trigger.type !== 'block') return trigger;
  return { ...trigger, block: level.world.states.get(level.get(...trigger.pos)).text };
}
