import type { ScheduleView } from '#shared/api/scheduling.ts';
import { cadenceOf, type Timing } from '#shared/timing.ts';
import { formatNumber } from '../../ui/format.ts';

const FIRINGS_NAMED = 3;

export function describeRepeats({ interval, remaining }: ScheduleView): string {
  if (interval === 0) return 'once';
  return `every ${formatNumber(interval)}${remaining === null ? '' : `, ${formatNumber(remaining)} left`}`;
}

/** Throws for a timing that cannot be kept. */
export function describeFirings(timing: Timing, now: number): string {
  const { delay, interval, firings } = cadenceOf(timing);
  const tickOf = (firing: number): string => formatNumber(now + delay + firing * interval);
  if (firings === 1) return `Fires at tick ${tickOf(0)}.`;
  const first = Array.from({ length: Math.min(firings, FIRINGS_NAMED) }, (_, firing) => tickOf(firing)).join(
    ', ',
  );
  if (firings === Infinity) return `Fires at ticks ${first} … until it is cancelled.`;
  return `Fires at ticks ${first}${firings > FIRINGS_NAMED ? ` … ${tickOf(firings - 1)}` : ''}.`;
}
