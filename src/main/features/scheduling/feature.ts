import {
  COMMAND_ACTION,
  OPERATION_ACTION,
  type schedulingRequests,
  type ScheduleView,
} from '#shared/api/scheduling.ts';
import { samePos } from '#shared/geometry.ts';
import { givenPlace } from '../../engine/history/kinds/steps.ts';
import { inFiringOrder, type Schedule } from '../../engine/scheduler/schedule.ts';
import type { World } from '../../engine/world/world.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { scheduleCommands } from './commands.ts';
import { schedulingOperations } from './operations.ts';
import { commandIn, operationIn, taskOf } from './tasks.ts';

export function schedulingFeature(workspace: Workspace): Feature<typeof schedulingRequests> {
  const { world, commands, operations } = workspace;
  const { scheduler } = world;

  scheduler.actions.set(COMMAND_ACTION, {
    label: 'Run a command',
    run: (level, { data, pos }) => commands.runStored(commandIn(data), level, givenPlace(pos)),
    check: (level, data) => commands.check(commandIn(data), level),
    describe: commandIn,
  });
  scheduler.actions.set(OPERATION_ACTION, {
    label: 'Make an edit',
    run: (level, { data }) => operations.run(level, operations.parse(operationIn(data))),
    check: (level, data) => operations.check(level, operations.parse(operationIn(data))),
    describe: (data) => operations.describe(operations.parse(operationIn(data))),
  });

  return {
    commands: scheduleCommands,
    operations: schedulingOperations(workspace),
    requests: {
      'schedules.list': ({ offset = 0, limit, at }) => {
        const page = (all: Iterable<Schedule>): ScheduleView[] =>
          [...Iterator.from(all).drop(offset).take(limit)].map((schedule) => viewOf(schedule, world));
        if (!at) return { total: scheduler.table.size, schedules: page(scheduler.pending()) };

        const { index } = world.level(at.dimension);
        const isHere = ({ dimension, pos }: Schedule): boolean => dimension === index && samePos(pos, at.pos);
        const here = [...Iterator.from(scheduler.table.rows()).filter(isHere)].sort(inFiringOrder);
        return { total: here.length, schedules: page(here) };
      },
      'schedules.actions': () =>
        [...scheduler.actions]
          .filter(([id]) => !id.startsWith('tickstone:'))
          .map(([id, { label }]) => ({ id, label })),
    },
  };
}

export function viewOf(
  schedule: Omit<Schedule, 'creator' | 'count' | 'order' | 'overdue'>,
  { scheduler, levels }: World,
): ScheduleView {
  const { token, name, due, action, dimension, pos, interval, remaining } = schedule;
  return {
    token,
    name: name || null,
    due,
    action,
    task: taskOf(schedule),
    description: scheduler.describe(schedule),
    dimension: levels[dimension].id,
    pos,
    interval,
    remaining: remaining === Infinity ? null : remaining,
    waiting: !scheduler.actions.has(action),
  };
}
