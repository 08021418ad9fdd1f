import { createHash } from 'node:crypto';
import { ANIMATION_ACTION } from '#shared/api/sequences.ts';
import { ByteWriter } from '#shared/bytes.ts';
import type { Schedule } from '../../../engine/scheduler/schedule.ts';
import type { World } from '../../../engine/world/world.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { hashWorld } from '../../core/commands/general.ts';
import { dueFrame } from '../../sequences/player.ts';
import type { PackHooks } from './hooks.ts';
import type { Cycle, PackMoment } from './moments.ts';
import type { StepWriter } from './step-writer.ts';

/** After the last input, how many ticks with firings are written out before repeats are left to run by themselves. */
const MAX_MOMENTS = 10_000;
/** How long to wait for the blocks to repeat too, once the schedules have. */
const PATIENCE = 256;
/** Looking for a cycle among more schedules than this would cost more than it could save. */
const MAX_CYCLING_SCHEDULES = 512;
/** A lone repeat with more firings than this needs no timeline. */
const LONG_REPEAT = 16;

/** Told that the pack will have at least this many files. It may refuse. */
export type ExpectFiles = (count: number) => void;

/** Everything that happens from a tick on, as a list that ends, goes round, or hands over to plain repeats. */
interface PackTimeline {
  readonly moments: readonly PackMoment[];
  readonly cycle?: Cycle;
  /** Still pending when the list ends. */
  readonly repeats: readonly Schedule[];
}

/**
 * Plays the project forward, and notes what runs in each tick. The game orders the functions of one tick by
 * when each was last scheduled, so only one function for the whole tick keeps our order, and our cancels.
 */
export function recordTimeline(
  workspace: Workspace,
  pack: DataPack,
  writer: StepWriter,
  hooks: PackHooks,
  expectFiles: ExpectFiles,
): PackTimeline {
  const { world, history } = workspace;
  const start = world.tick;
  const { lastRun, ahead } = history.playhead.timeline();
  const inputTicks = [...history.inputs.backFrom(lastRun), ...ahead]
    .map(({ tick }) => tick)
    .sort((a, b) => b - a);
  const cycles = new CycleFinder(world, writer);
  const moments: PackMoment[] = [];
  const pending = (): IteratorObject<Schedule> =>
    world.scheduler.pending().filter((schedule) => !writer.isLeftToGame(schedule));

  for (let free = 0; ;) {
    while (inputTicks[inputTicks.length - 1] <= world.tick) inputTicks.pop();
    const soonest = pending().find(({ overdue }) => !overdue);
    if (inputTicks.length === 0) {
      if (!soonest) return { moments, repeats: [] };
      if (isLoneRepeat(world, soonest, pack, writer)) return { moments, repeats: [soonest] };
      const since = cycles.look(pack);
      if (since !== undefined)
        return { moments, cycle: { after: since - start, period: world.tick - since }, repeats: [] };
      if (free++ === MAX_MOMENTS) {
        pack.warnings.add(
          `From ${world.tick - start} ticks after the start, schedules that fall due together may run in another order`,
        );
        return { moments, repeats: [...pending()] };
      }
    }

    const from = history.playhead.position;
    history.goTo(Math.min(soonest?.due ?? Infinity, inputTicks.at(-1) ?? Infinity));
    const { firings, inputs } = writer.linesBetween(from, history.playhead.position);
    const at = world.tick - start;
    // A piston that an input has set off moves in the next tick. One that a scheduled function sets off moves at once.
    const isEarly = inputs.length > 0 && world.mechanics.blockEvents.size > 0;
    const lines = [...firings, ...(isEarly ? [hooks.afterTick(at, inputs)] : inputs)];
    if (lines.length > 0) moments.push({ at, lines });
    expectFiles(pack.files.size + moments.length);
  }
}

function isLoneRepeat(world: World, schedule: Schedule, pack: DataPack, writer: StepWriter): boolean {
  const canEnd = pack.dialect.canClearSchedules || schedule.remaining === Infinity;
  const lone = world.scheduler.table.size === 1 && schedule.remaining > LONG_REPEAT;
  return canEnd && lone && writer.translate(schedule)?.schedules === false;
}

class CycleFinder {
  private readonly world: World;
  private readonly writer: StepWriter;
  private readonly bySchedules = new Map<string, number>();
  private readonly byWorld = new Map<string, number>();
  private waited = 0;

  constructor(world: World, writer: StepWriter) {
    this.world = world;
    this.writer = writer;
  }

  /** The earlier tick from which all has now come round again, if there is one. */
  look(pack: DataPack): number | undefined {
    const { world, writer } = this;
    if (this.bySchedules.size === 0) writer.dependsOnWorld = false;
    if (world.scheduler.table.size > MAX_CYCLING_SCHEDULES) return undefined;
    const since = firstSeen(this.bySchedules, digestSchedules(world), world.tick);
    if (since === undefined || !writer.dependsOnWorld) return since;

    const whole = firstSeen(this.byWorld, hashWorld(world), world.tick);
    if (whole !== undefined || ++this.waited < PATIENCE) return whole;
    pack.warnings.add(
      `The world never settles into a cycle, so the pack repeats the same ${world.tick - since} ticks for ever`,
    );
    return since;
  }
}

function firstSeen(seen: Map<string, number>, key: string, tick: number): number | undefined {
  const first = seen.get(key);
  if (first === undefined) seen.set(key, tick);
  return first;
}

function digestSchedules(world: World): string {
  const writer = new ByteWriter();
  world.scheduler.table.digest(writer, world.tick);
  // The schedule of an endless animation is the same at each of its frames.
  for (const schedule of world.scheduler.pending()) {
    if (schedule.action !== ANIMATION_ACTION || schedule.remaining < Infinity) continue;
    const { step, frame } = dueFrame(world, schedule);
    writer.uint(step.frames.indexOf(frame));
  }
  return createHash('sha256').update(writer.finish()).digest('base64');
}
