/** One side of a comparison. Only `run` is timed, and its result is checked afterwards. */
export interface Side<Setup, Answer> {
  readonly name: string;
  prepare(): Setup | Promise<Setup>;
  run(setup: Setup): Answer | Promise<Answer>;
  /** Throws unless the answer is right. */
  verify(answer: Answer, setup: Setup): void | Promise<void>;
  dispose?(setup: Setup): void | Promise<void>;
}

/** A line of the report. */
export interface Figure {
  readonly job: string;
  readonly ours: string;
  readonly baseline?: string;
  readonly ratio?: string;
  readonly target?: string;
  readonly met?: boolean;
}

/**
 * What each file in `jobs/` exports as its default. `scratch` is an empty folder, `data` is `TICKSTONE_DATA`, and
 * `maps` is `TICKSTONE_MAPS`. A job that takes one of the last two is skipped where it is not set.
 */
export type Benchmark = (folders: Readonly<Record<'scratch' | 'data' | 'maps', string>>) => Promise<Figure[]>;

export interface Timed {
  readonly name: string;
  /** The median. */
  readonly ms: number;
  /** Each run's time. */
  readonly times: readonly number[];
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timed(name: string, times: readonly number[]): Timed {
  return { name, ms: median(times), times };
}

export async function time<Setup, Answer>(side: Side<Setup, Answer>, runs = 5): Promise<Timed> {
  const times: number[] = [];
  while (times.length < runs) {
    const setup = await side.prepare();
    const start = performance.now();
    const answer = await side.run(setup);
    times.push(performance.now() - start);
    await side.verify(answer, setup);
    await side.dispose?.(setup);
  }
  return timed(side.name, times);
}

/** Times several sides in turns, so that all meet the same warm-up and the same noise. */
export async function timeInTurns(
  sides: readonly Side<unknown, unknown>[],
  rounds: number,
): Promise<Timed[]> {
  const times = sides.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) times[index].push((await time(side, 1)).ms);
  }
  return sides.map(({ name }, index) => timed(name, times[index]));
}

const rounded = (value: number): string =>
  value >= 99.95 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);

export function milliseconds(ms: number): string {
  return `${rounded(ms)} ms`;
}

/** The median, and then the least and the most: `12.0 ms [11.2–14.9]`. */
export function withSpread(values: readonly number[], unit = 'ms'): string {
  const middle = `${rounded(median(values))} ${unit}`;
  if (values.length === 1) return middle;
  return `${middle} [${rounded(Math.min(...values))}–${rounded(Math.max(...values))}]`;
}

export function compare(
  job: string,
  ours: Timed,
  baseline: Timed,
  target: { faster: number } | { within: number },
): Figure {
  const times = {
    job,
    ours: withSpread(ours.times),
    baseline: `${withSpread(baseline.times)} (${baseline.name})`,
  };
  if ('faster' in target) {
    const ratio = baseline.ms / ours.ms;
    return {
      ...times,
      ratio: `${ratio.toFixed(2)}× faster`,
      target: `≥ ${target.faster}×`,
      met: ratio >= target.faster,
    };
  }
  const ratio = ours.ms / baseline.ms;
  return {
    ...times,
    ratio: `${ratio.toFixed(2)}× the time`,
    target: `≤ ${target.within}×`,
    met: ratio <= target.within,
  };
}

export function compareMemory(
  job: string,
  megabytes: readonly number[],
  baseline: { readonly name: string; readonly megabytes: readonly number[] },
  within: number,
): Figure {
  const ratio = median(megabytes) / median(baseline.megabytes);
  return {
    job,
    ours: withSpread(megabytes, 'MB'),
    baseline: `${withSpread(baseline.megabytes, 'MB')} (${baseline.name})`,
    ratio: `${ratio.toFixed(2)}× the memory`,
    target: `≤ ${within}×`,
    met: ratio <= within,
  };
}
