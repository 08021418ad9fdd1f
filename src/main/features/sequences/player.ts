import { plainName } from '#shared/animation-names.ts';
import { ANIMATION_ACTION, LOOP_ACTION } from '#shared/api/sequences.ts';
import { mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { Box } from '#shared/geometry.ts';
import { compound, getNumber, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';
import type { World } from '../../engine/world/world.ts';
import { serverSource } from '../../game/runtime/server-functions.ts';
import type { Workspace } from '../../project/workspace.ts';
import { middleOf } from './animations/waves.ts';
import type { Frame } from './frames.ts';
import { frameAt, lengthOf, resetLines } from './script.ts';
import { requireStep, SEQUENCES, stepsOf, type Sequence, type Step } from './tables.ts';

export const LOOP_LABEL = 'start again';

/** Undefined unless the schedule plays or loops a sequence. */
export function sequenceOf({ action, data }: Schedule): string | undefined {
  return action === ANIMATION_ACTION || action === LOOP_ACTION ? getString(data, 'sequence') : undefined;
}

/** Whether it belongs to a run that was started, as opposed to the one laid out on the timeline. */
export function isStarted(schedule: Schedule): boolean {
  return sequenceOf(schedule) !== undefined && schedule.data.has('started');
}

/** When the round of a loop, or any other started run, that is under way began. An endless step cannot tell. */
export function startOfRun(world: World, { name, loop }: Sequence): number | undefined {
  const next = world.scheduler
    .pending()
    .find((each) => sequenceOf(each) === name && isStarted(each) && each.remaining < Infinity);
  if (!next) return undefined;
  if (next.action === LOOP_ACTION) return next.due - (loop ?? 0) - lengthOf(stepsOf(world, name));
  const { at, every, firings } = stepOf(world, next);
  return next.due - at - every * (firings - next.remaining);
}

function stepOf(world: World, { data }: Schedule): Step {
  return requireStep(world, getString(data, 'sequence') ?? '', getNumber(data, 'step') ?? 0);
}

/** What an animation's schedule plays when it next fires. */
export function dueFrame(world: World, schedule: Schedule): { step: Step; frame: Frame } {
  const { due, id, remaining } = schedule;
  const step = stepOf(world, schedule);
  return { step, frame: frameAt(step, { tick: due, id, remaining: remaining - 1 }) };
}

/** Starts, stops and resets sequences, within the step that is under way. */
export class SequencePlayer {
  private readonly workspace: Workspace;
  private readonly world: World;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.world = workspace.world;
  }

  require(name: string): Sequence {
    const sequence = this.world.table(SEQUENCES).get(name);
    if (!sequence)
      throw new UserError(`Unknown sequence ${name}. "sequence list" shows those in the project.`);
    return sequence;
  }

  pending(name: string): Schedule[] {
    return [...this.world.scheduler.pending().filter((schedule) => sequenceOf(schedule) === name)];
  }

  start(sequence: Sequence): void {
    const from = this.workspace.game.time.elapsed;
    this.reset(sequence);
    for (const step of stepsOf(this.world, sequence.name)) this.schedule(step, from, true);
    this.scheduleLoop(sequence, from, true);
  }

  stop({ name }: Sequence): void {
    for (const schedule of this.pending(name)) this.world.scheduler.remove(schedule);
  }

  reset(sequence: Sequence): void {
    this.stop(sequence);
    const steps = stepsOf(this.world, sequence.name);
    for (const { dimension, bounds } of steps) this.load(dimension, bounds);
    this.run(resetLines(steps, this.workspace.game.version));
  }

  schedule(step: Step, from: number, started: boolean): string {
    const { sequence, index, operation, at: delay, every, firings, endless, frames, bounds } = step;
    const label = plainName(operation);
    return this.world.scheduler.schedule(this.world.level(step.dimension), {
      action: ANIMATION_ACTION,
      timing: firings > 1 ? { delay, every, times: endless ? undefined : firings } : { delay },
      from,
      id: endless ? (from + delay) % (every * frames.length) : 0,
      name: operation.name ?? label,
      pos: bounds && mapPos(middleOf(bounds), Math.floor),
      data: scheduleData(sequence, label, started, index),
    });
  }

  /** After a change to its steps or its loop, has the run that is under way come round at the right time. */
  retimeLoop(sequence: Sequence, startedAt?: number): void {
    const pending = this.pending(sequence.name);
    for (const each of pending) if (each.action === LOOP_ACTION) this.world.scheduler.remove(each);
    const length = lengthOf(stepsOf(this.world, sequence.name));
    const lastFrames = pending
      .filter(({ action, remaining }) => action === ANIMATION_ACTION && remaining < Infinity)
      .map(({ due, interval, remaining }) => due + interval * (remaining - 1));
    const end = Math.max(this.world.tick, (startedAt ?? sequence.origin) + length, ...lastFrames);
    this.scheduleLoop(sequence, end - length, startedAt !== undefined);
  }

  /** An exported pack forces the same chunks. */
  load(dimension: string, box: Box | undefined): void {
    if (!box) return;
    const level = this.world.level(dimension);
    for (let cx = box.min[0] >> 4; cx <= box.max[0] >> 4; cx++)
      for (let cz = box.min[2] >> 4; cz <= box.max[2] >> 4; cz++) this.world.mechanics.wake(level, cx, cz);
  }

  /** As the server runs a function's lines. Returns whether the last succeeded. */
  run(lines: readonly string[]): boolean {
    const { runtime, commands, game } = this.workspace;
    const source = serverSource(game);
    return lines.reduce((_, line) => runtime.run(commands.gameLines.link(line), source, line).success, false);
  }

  private scheduleLoop({ name, loop }: Sequence, from: number, started: boolean): void {
    const steps = stepsOf(this.world, name);
    if (loop === null || steps.length === 0) return;
    this.world.scheduler.schedule(this.world.levels[0], {
      action: LOOP_ACTION,
      timing: { delay: lengthOf(steps) + loop },
      from,
      name,
      data: scheduleData(name, LOOP_LABEL, started),
    });
  }
}

export function scheduleData(sequence: string, label: string, started: boolean, step?: number): Compound {
  return compound({
    sequence: tag.string(sequence),
    label: tag.string(label),
    ...(step !== undefined && { step: tag.int(step) }),
    ...(started && { started: tag.byte(1) }),
  });
}
