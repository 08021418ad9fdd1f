import type { OperationOf } from '#shared/api/operations.ts';
import type { Task } from '#shared/api/scheduling.ts';
import { quoteText } from '#shared/commands/arguments.ts';
import { UserError } from '#shared/errors.ts';
import { cadenceOf, describeTiming, type Timing } from '#shared/timing.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Workspace } from '../../project/workspace.ts';
import { workOf } from './tasks.ts';

export function schedulingOperations({
  world,
  operations,
}: Workspace): OperationRunners<'schedule' | 'reschedule' | 'cancel'> {
  const { scheduler } = world;
  const describeTask = (task: Task): string => {
    if ('command' in task) return task.command;
    return 'operation' in task ? operations.describe(operations.parse(task.operation)) : task.action;
  };

  return {
    schedule: {
      run(level, { task, timing, pos, name, muted }) {
        const token = scheduler.schedule(level, { ...workOf(task), timing, pos, name });
        if (muted) scheduler.cancel(token);
        return token;
      },
      check: (_level, { timing }) => void cadenceOf(timing),
      describe: ({ task, timing, name }) =>
        `schedule ${describeTiming(timing)}${name ? ` as ${quoteText(name)}` : ''} run ${describeTask(task)}`,
    },
    reschedule: {
      run: (level, operation) => (operation.muted ? passOver(level) : reschedule(level, operation)),
      describe: ({ token, delay }) =>
        delay === undefined ? `Change schedule ${token}` : `schedule retime ${token} ${delay}`,
    },
    cancel: {
      run: (level, { target, typed, muted }) => (muted ? passOver(level) : scheduler.cancel(target, typed)),
      describe: ({ target, title }) => (title ? `Stop "${title}"` : `schedule cancel ${quoteText(target)}`),
    },
  };
}

/** An input that changed nothing would be reported as one that no longer applies. */
function passOver({ world }: Level): number {
  world.log({ type: 'schedule.muted', text: 'The step is muted, so there is nothing to change' });
  return 0;
}

function reschedule(
  { world }: Level,
  { token, delay, timing, task, pos, name }: OperationOf<'reschedule'>,
): string {
  const old = world.scheduler.get(token);
  if (!old) throw new UserError(`No schedule with the token ${token} is pending`);
  world.scheduler.replace(old, {
    ...(task ? workOf(task) : old),
    pos: pos ?? old.pos,
    name: name ?? old.name,
    timing: timingAfter(old, { timing, delay }, world.tick),
  });
  return token;
}

/** The timing that a schedule has once it is changed at a tick. */
export function timingAfter(
  old: Pick<Schedule, 'due' | 'interval' | 'remaining'>,
  { timing, delay }: Pick<OperationOf<'reschedule'>, 'timing' | 'delay'>,
  tick: number,
): Timing {
  return timing ?? sameRepeats(old, delay ?? Math.max(1, old.due - tick));
}

export function sameRepeats(
  { interval, remaining }: Pick<Schedule, 'interval' | 'remaining'>,
  delay: number,
): Timing {
  if (interval === 0) return { delay };
  return { delay, every: interval, times: remaining === Infinity ? undefined : remaining };
}
