import type { Action, ActionDefinition, Firing, ScheduleOptions, World } from 'tickstone';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { fromPlain, toPlain } from '#shared/nbt/plain.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Timing } from '#shared/timing.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';
import type { Action as EngineAction, Scheduler } from '../../engine/scheduler/scheduler.ts';
import type { Level } from '../../engine/world/level.ts';
import { lendWorld, type Context } from './context.ts';
import { checkedPos, ScriptWorld } from './script-world.ts';

export function defineAction(context: Context, id: string, definition: ActionDefinition): Action {
  const { workspace, scope, inputs } = context;
  scope.checkId(id, 'an action');
  if (typeof definition?.run !== 'function') throw new UserError(`The action ${id} needs a run function`);
  const label = String(definition.label ?? id);
  // A fault here is reported, but must not keep schedules from being listed.
  const describe = (data: Compound): string =>
    catchingRefusal(() => scope.call(() => String(definition.describe?.(toPlain(data)) ?? label))) ?? label;
  context.provide({ kind: 'action', id }, () =>
    addAction(workspace.world.scheduler, id, {
      label,
      describe: definition.describe && describe,
      run: (level, schedule) =>
        scope.call(() => lendWorld(workspace, level, (world) => definition.run(firingOf(world, schedule)))),
    }),
  );

  return {
    schedule: (world, options) => scheduleAction(world, id, options),
    async perform({ dimension, pos = [0, 0, 0] as const, id: use = 0, data = {} } = {}) {
      scope.checkLoaded();
      const level = dimension === undefined ? workspace.world.levels[0] : workspace.world.level(dimension);
      const operation = {
        kind: 'action',
        action: id,
        pos: checkedPos(pos),
        id: use,
        data: printCompound(fromPlain(data)),
      };
      await inputs.perform(level, workspace.operations.parse(operation));
    },
  };
}

export function addAction(
  { actions }: Scheduler<Level>,
  id: string,
  action: EngineAction<Level>,
): () => void {
  if (actions.has(id)) throw new UserError(`There is already an action or a block called ${id}`);
  actions.set(id, action);
  return () => actions.delete(id);
}

export function firingOf(world: World, { pos, id, data, token, remaining }: Schedule): Firing {
  return { world, pos: [...pos], id, data: toPlain(data), token, remaining: remaining - 1 };
}

export function scheduleAction(world: World, action: string, options: ScheduleOptions): string {
  const level = ScriptWorld.toWrite(world);
  const { pos, id, data, name, ...timing } = options;
  const stray = Object.keys(timing).find((key) => !['delay', 'every', 'times', 'duration'].includes(key));
  if (stray)
    throw new UserError(
      `A schedule has no option "${stray}". Its timing is delay, or every with times or duration.`,
    );
  if (('times' in timing || 'duration' in timing) && !('every' in timing))
    throw new UserError('A schedule with times or a duration needs every, its interval');
  return level.world.scheduler.schedule(level, {
    action,
    timing: timing as Timing,
    pos: pos && checkedPos(pos),
    id,
    data: data && fromPlain(data),
    name: String(name ?? ''),
  });
}
