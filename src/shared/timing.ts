import { MAX_TICK } from './api/define.ts';
import { UserError } from './errors.ts';

export const TICKS_PER_SECOND = 20;

/** When a schedule fires, in ticks from when it is made. A repeat with neither limit is endless. */
export type Timing =
  | { readonly delay: number }
  | {
      readonly every: number;
      readonly times?: number;
      readonly duration?: number;
      /** Ticks until the first firing, where that is not one interval. */
      readonly delay?: number;
    };

interface Cadence {
  readonly delay: number;
  /** 0 for a schedule that fires once. */
  readonly interval: number;
  /** Infinity when endless. */
  readonly firings: number;
}

/** Checks a timing, and says what is wrong with one that cannot be kept. */
export function cadenceOf(timing: Timing): Cadence {
  if (!('every' in timing))
    return { delay: atLeastOne(timing.delay, 'The delay', ' tick'), interval: 0, firings: 1 };

  const { times, duration } = timing;
  const interval = atLeastOne(timing.every, 'The interval', ' tick');
  const delay = atLeastOne(timing.delay ?? interval, 'The delay', ' tick');
  if (duration === undefined) {
    return { delay, interval, firings: times === undefined ? Infinity : atLeastOne(times, 'The count', '') };
  }
  if (times !== undefined) throw new UserError('Give a count or a duration, not both');
  if (!(duration >= delay)) {
    throw new UserError(
      `The duration (${duration} ticks) is shorter than the interval (${delay}), so it would never fire`,
    );
  }
  return { delay, interval, firings: 1 + Math.floor((duration - delay) / interval) };
}

export function describeTiming(timing: Timing): string {
  if (!('every' in timing)) return `in ${timing.delay}`;
  if (timing.times !== undefined) return `every ${timing.every} times ${timing.times}`;
  return timing.duration === undefined
    ? `every ${timing.every}`
    : `every ${timing.every} for ${timing.duration}`;
}

function atLeastOne(value: number, what: string, unit: string): number {
  if (!Number.isInteger(value)) throw new UserError(`${what} must be a whole number, but is ${value}`);
  if (value < 1) throw new UserError(`${what} must be at least 1${unit}, but is ${value}`);
  if (value > MAX_TICK) throw new UserError(`${what} must be at most ${MAX_TICK}, but is ${value}`);
  // A whole number may arrive as a float, which each schedule would then keep in a box of its own.
  return value | 0;
}
