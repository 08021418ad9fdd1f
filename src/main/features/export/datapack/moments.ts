import type { DataPack } from '../../../formats/datapack/pack.ts';

export interface PackMoment {
  /** Ticks after the start. */
  readonly at: number;
  readonly lines: readonly string[];
}

/** The moments after `after` come again every `period` ticks. */
export interface Cycle {
  readonly after: number;
  readonly period: number;
}

/** A function, and how long after the start it first runs. */
export type TimedCall = readonly [id: string, at: number];

interface Chain {
  /** These set it going. */
  readonly first: readonly TimedCall[];
  readonly all: readonly TimedCall[];
}

export function scheduleLine([id, delay]: TimedCall): string {
  return `schedule function ${id} ${delay}t`;
}

export function clearLines({ dialect }: DataPack, cues: readonly TimedCall[]): string[] {
  return dialect.canClearSchedules ? cues.map(([id]) => `schedule clear ${id}`) : [];
}

/**
 * Each moment schedules the next, before anything else, so that its own lines can stop the chain. The game limits
 * the commands of each scheduled function, so a long moment is several, which fall due together and in order.
 */
export function addMoments(
  pack: DataPack,
  folder: string,
  moments: readonly PackMoment[],
  cycle?: Cycle,
): Chain {
  const runs = moments.map(({ lines }) => pack.inRuns(lines));
  const cues = moments.map(({ at }, index) =>
    runs[index].map((_, part): TimedCall => [
      pack.id(`${folder}/${at}${part > 0 ? `-${part + 1}` : ''}`),
      at,
    ]),
  );
  const again =
    cycle && cues.find(([[, at]]) => at > cycle.after)?.map(([id, at]): TimedCall => [id, at + cycle.period]);
  moments.forEach(({ at }, index) => {
    const next = (cues.at(index + 1) ?? again ?? []).map(([id, due]) => scheduleLine([id, due - at]));
    runs[index].forEach((lines, part) =>
      pack.addFunction(cues[index][part][0], part > 0 ? lines : [...next, ...lines]),
    );
  });
  return { first: cues.at(0) ?? [], all: cues.flat() };
}
