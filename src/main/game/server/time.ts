import type { Documents } from '../../engine/world/documents.ts';
import type { World } from '../../engine/world/world.ts';
import type { GameRules } from './game-rules.ts';
import { NumbersDocument } from './numbers-document.ts';

export const OVERWORLD_CLOCK = 'minecraft:overworld';
export const TICKS_PER_DAY = 24_000;

export interface ClockState {
  readonly ticks: number;
  /** How many ticks it gains in one of the game's. */
  readonly rate: number;
  readonly paused: boolean;
}

/** The game time, and the clocks that give the time of day. They are worked out from the tick, so passing time is not recorded. */
export class GameTime {
  private readonly world: World;
  private readonly settings: Documents;
  private readonly rules: GameRules;
  private readonly origin: NumbersDocument<'gameTime'>;

  constructor(world: World, settings: Documents, rules: GameRules) {
    this.world = world;
    this.settings = settings;
    this.rules = rules;
    this.origin = new NumbersDocument(settings, 'time', { gameTime: 0 });
    rules.changing.add((rule) => {
      if (rule === 'advance_time') for (const id of this.clockIds()) this.setClock(id, {});
    });
  }

  /** How many ticks the game's time has advanced in this project. */
  get elapsed(): number {
    return this.world.clockAdvanced ? this.world.tick : this.world.tick - 1;
  }

  get gameTime(): number {
    return this.origin.get('gameTime') + this.elapsed;
  }

  set gameTime(time: number) {
    this.origin.set({ gameTime: time - this.elapsed });
  }

  /** Before 26.1 there is one clock, and this is `DayTime`. */
  get dayTime(): number {
    return this.clock(OVERWORLD_CLOCK).ticks;
  }

  clockIds(): string[] {
    const stored = this.settings.keys().flatMap((key) => /^clock (.*)/.exec(key)?.[1] ?? []);
    return [...new Set([OVERWORLD_CLOCK, 'minecraft:the_end', ...stored])];
  }

  clock(id: string): ClockState {
    const stored = this.storedClock(id);
    const rate = stored.get('rate');
    const paused = stored.get('paused') !== 0;
    const running = !paused && this.rules.isOn('advance_time');
    const gained = running ? Math.floor((this.elapsed - stored.get('setAt')) * rate) : 0;
    return { ticks: stored.get('ticks') + gained, rate, paused };
  }

  setClock(id: string, changes: Partial<ClockState>): void {
    const { ticks, rate, paused } = { ...this.clock(id), ...changes };
    const stored = this.storedClock(id);
    // A stopped clock keeps its old `setAt`, so that a pack that sets the same time in every tick records nothing.
    const still = !this.rules.isOn('advance_time') && 'ticks' in changes;
    stored.set({ ticks, rate, paused: Number(paused), setAt: still ? stored.get('setAt') : this.elapsed });
  }

  private storedClock(id: string): NumbersDocument<'ticks' | 'setAt' | 'rate' | 'paused'> {
    return new NumbersDocument(this.settings, `clock ${id}`, { ticks: 0, setAt: 0, rate: 1, paused: 0 });
  }
}
