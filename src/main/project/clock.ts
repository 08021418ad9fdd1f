import { MAX_TICK } from '#shared/api/define.ts';
import { UserError } from '#shared/errors.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';

/** Flat-out play commits, and lets actions in, this often. */
const SLICE_MS = 40;
/** A clock that has fallen further behind than this lets the lost time go, and does not race to make it up. */
const MAX_LAG_MS = 1000;

interface TickRange {
  readonly from: number;
  readonly to: number;
}

interface ClockParts {
  tick(): number;
  goTo(tick: number): void;
  /** Runs a slice of play in its turn among the actions. Never rejects. */
  run(slice: () => void): Promise<void>;
}

/** Plays in real time. Each tick is due at a time counted from when play began, so lateness never adds up. */
export class Clock {
  playing = false;
  /** Wraps each tick of play, and returns true to pause it there. Breakpoints supply it. */
  guard = (advance: () => void): boolean => {
    advance();
    return false;
  };
  private ticksPerSecond = TICKS_PER_SECOND;
  private range: TickRange | null = null;
  private readonly parts: ClockParts;
  private timer: NodeJS.Timeout | undefined;
  private startedAt = 0;
  private played = 0;

  constructor(parts: ClockParts) {
    this.parts = parts;
  }

  get rate(): number {
    return this.ticksPerSecond;
  }

  set rate(rate: number) {
    this.ticksPerSecond = rate;
    if (this.playing) this.play();
  }

  get loop(): TickRange | null {
    return this.range;
  }

  set loop(range: TickRange | null) {
    if (range && range.from >= range.to) throw new UserError('A loop must end after it begins');
    this.range = range;
  }

  play(): void {
    this.playing = true;
    this.startedAt = performance.now();
    this.played = 0;
    this.wait();
  }

  pause(): void {
    this.playing = false;
    clearTimeout(this.timer);
  }

  private get nextDue(): number {
    return this.startedAt + ((this.played + 1) * 1000) / Math.abs(this.rate);
  }

  private wait(): void {
    clearTimeout(this.timer);
    if (!this.playing) return;
    const slice = (): void => void this.parts.run(() => this.catchUp()).then(() => this.wait());
    this.timer = setTimeout(slice, Math.max(0, this.nextDue - performance.now()));
  }

  private catchUp(): void {
    const began = performance.now();
    if (began - this.nextDue > MAX_LAG_MS) this.startedAt += began - this.nextDue;
    for (
      let now = began;
      this.playing && this.nextDue <= now && now - began < SLICE_MS;
      now = performance.now()
    ) {
      this.played++;
      try {
        this.advance();
      } catch (error) {
        // The next tick would only fail in the same way.
        this.pause();
        throw error;
      }
    }
  }

  private advance(): void {
    const { loop, rate, parts } = this;
    const next = parts.tick() + Math.sign(rate);
    if (loop && (next > loop.to || next < loop.from)) parts.goTo(rate > 0 ? loop.from : loop.to);
    else if (next < 0 || next > MAX_TICK) this.pause();
    else if (this.guard(() => parts.goTo(next))) this.pause();
  }
}
