import type { ChunkFacts } from '#shared/api/chunks.ts';

export type Overlay = 'none' | 'inhabited' | 'saved' | 'unfinished';

export const TICKS_PER_MINUTE = 1200;
export const SECONDS_PER_DAY = 86_400;

/** From dark to bright, so that they can be told apart without seeing hues. */
const [LEAST, LITTLE, MUCH, MOST] = ['#440154', '#b5367a', '#fb8861', '#fde725'];

export const LEGENDS: Readonly<Record<Overlay, readonly (readonly [colour: string, label: string])[]>> = {
  none: [],
  inhabited: [
    [LEAST, 'Under a minute'],
    [LITTLE, 'Under 10 minutes'],
    [MUCH, 'Under an hour'],
    [MOST, 'Longer'],
  ],
  saved: [
    [LEAST, 'Over a year ago'],
    [LITTLE, 'Within a year'],
    [MUCH, 'Within a month'],
    [MOST, 'Within a week'],
  ],
  unfinished: [
    [LEAST, 'Unfinished'],
    [MOST, 'Finished'],
  ],
};

/** `now` is in seconds since 1970. */
export function shadeOf(
  overlay: Overlay,
  { inhabited, saved, finished }: ChunkFacts,
  now: number,
): string | undefined {
  const passed = {
    none: [],
    inhabited: [1, 10, 60].filter((minutes) => inhabited >= minutes * TICKS_PER_MINUTE),
    saved: [365, 30, 7].filter((days) => now - saved <= days * SECONDS_PER_DAY),
    unfinished: finished ? [1] : [],
  }[overlay];
  return LEGENDS[overlay].at(passed.length)?.[0];
}
