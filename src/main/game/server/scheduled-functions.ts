import { compound, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';
import type { World } from '../../engine/world/world.ts';
import type { GameTime } from './time.ts';

export const FUNCTION_ACTION = 'tickstone:function';

/** The function's id, or `#` and a tag's. */
export function functionIn(data: Compound): string {
  return getString(data, 'function') ?? '';
}

/** What the game's `schedule` makes: ordinary schedules, each named after its function. */
export class ScheduledFunctions {
  private readonly world: World;
  private readonly time: GameTime;

  constructor(world: World, time: GameTime) {
    this.world = world;
    this.time = time;
  }

  /** Does nothing if it is already due then. */
  add(name: string, delay: number): void {
    const { scheduler, levels } = this.world;
    const from = this.time.elapsed;
    if (scheduler.named(name).some(({ due }) => due === from + delay)) return;
    const data = compound({ function: tag.string(name) });
    scheduler.schedule(levels[0], { action: FUNCTION_ACTION, timing: { delay }, from, name, data });
  }

  /** Returns how many there were. */
  clear(name: string): number {
    const { scheduler } = this.world;
    const pending = scheduler.named(name);
    for (const schedule of pending) scheduler.remove(schedule);
    return pending.length;
  }

  /** In firing order. */
  pending(): Schedule[] {
    return [...this.world.scheduler.pending().filter(({ action }) => action === FUNCTION_ACTION)];
  }
}
