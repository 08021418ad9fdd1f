import { posSchema } from '#shared/api/define.ts';
import { nestedCommand, integer, quotedText, suggesting, time } from '#shared/commands/arguments.ts';
import type { Syntax } from '#shared/commands/syntax.ts';
import { ORIGIN, samePos, type Pos } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import type { Timing } from '#shared/timing.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';

const SUGGESTED_SCHEDULES = 200;

const pendingSchedule = suggesting<string, CommandSource>(quotedText, (_typed, { level }) => {
  const { scheduler } = level.world;
  const soonest = [...scheduler.pending().take(SUGGESTED_SCHEDULES)];
  return soonest.map((schedule) => ({
    text: schedule.name || schedule.token,
    tooltip: scheduler.describe(schedule),
  }));
});

/** The block that a command begins with, so that its schedule shows there. With a `~`, the origin must stay. */
function blockIn(line: string): Pos | undefined {
  const [, ...coordinates] = /^\S+ (-?\d+) (-?\d+) (-?\d+)(?: [^~]*)?$/.exec(line) ?? [];
  const pos = posSchema.safeParse(coordinates.map((text) => Number(text) || 0));
  return pos.data;
}

/** 0 0 0 is also stored for no place, where the game's commands run at the world spawn. So the line must name it. */
function keepingOrigin(line: string, placedAt: Pos | undefined): string {
  const isLost = placedAt !== undefined && samePos(placedAt, ORIGIN) && !blockIn(line);
  return isLost ? `execute positioned 0 0 0 run ${line}` : line;
}

/** Ends a form with `[as NAME] run COMMAND`. */
function thenRun<Args>(
  when: Syntax<CommandSource, Args>,
  description: string,
  timing: (args: Args) => Timing,
): WorldCommand[] {
  const handler = (
    args: Args & { command: string; name?: string },
    { level, origin, placedAt, perform }: CommandSource,
  ): unknown =>
    perform(level, {
      kind: 'schedule',
      task: { command: keepingOrigin(args.command, placedAt) },
      timing: timing(args),
      pos: blockIn(args.command) ?? origin,
      name: args.name,
    });
  return [when, when.literal('as').argument('name', quotedText)].map((form) =>
    form.literal('run').argument('command', nestedCommand).runs(description, handler),
  );
}

const schedule = command('schedule');
const every = schedule.literal('every').argument('time', time());

export const scheduleCommands: WorldCommand[] = [
  ...thenRun(schedule.literal('in').argument('time', time()), 'Runs a command later', (args) => ({
    delay: args.time,
  })),
  ...thenRun(every, 'Repeats a command until it is cancelled', (args) => ({ every: args.time })),
  ...thenRun(
    every.literal('times').argument('n', integer()),
    'Repeats a command a number of times',
    (args) => ({
      every: args.time,
      times: args.n,
    }),
  ),
  ...thenRun(every.literal('for').argument('duration', time()), 'Repeats a command for a while', (args) => ({
    every: args.time,
    duration: args.duration,
  })),
  schedule
    .literal('cancel')
    .argument('target', { ...pendingSchedule, placeholder: 'NAME|TOKEN' })
    .runs('Cancels the schedule with this token, or all with this name', ({ target }, { level, perform }) =>
      perform(level, { kind: 'cancel', target, typed: true }),
    ),
  schedule
    .literal('retime')
    .argument('token', quotedText)
    .argument('time', time())
    .runs(
      "Moves a schedule's next firing to this long from now",
      ({ token, time: delay }, { level, perform }) => perform(level, { kind: 'reschedule', token, delay }),
    ),
  schedule.literal('list').runs('Lists the pending schedules in firing order', (_, { level }) => {
    const { scheduler } = level.world;
    return scheduler.pending().map((pending) => ({
      token: pending.token,
      name: pending.name || null,
      due: pending.due,
      action: pending.action,
      description: scheduler.describe(pending),
      dimension: level.world.levels[pending.dimension].id,
      pos: pending.pos,
      id: pending.id,
      data: printCompound(pending.data),
      waiting: !scheduler.actions.has(pending.action),
    }));
  }),
];
