// What a sequence plays, and when, as the game's commands.
import type { Paint } from '#shared/api/sequences.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { samePos } from '#shared/geometry.ts';
import { fillLines, inDimension } from '../../formats/datapack/game-commands.ts';
import { effectLines } from './animations/effects.ts';
import { middleOf } from './animations/waves.ts';
import { cellsOf, paintsOf, type Cell, type Change, type Frame } from './frames.ts';
import type { Step } from './tables.ts';

const STRICT_FROM = dataVersionOf('1.21.5');

export interface Beat {
  /** Ticks after the sequence starts. */
  readonly at: number;
  readonly step: Step;
  readonly frame: Frame;
}

/** Every frame of the steps, in the order in which they play. */
export function beatsOf(steps: readonly Step[]): Beat[] {
  return steps
    .flatMap((step) =>
      Array.from({ length: step.firings }, (_, firing) => ({
        at: step.at + firing * step.every,
        step,
        frame: step.frames[firing % step.frames.length],
      })),
    )
    .sort((a, b) => a.at - b.at);
}

/** An endless step has no count to go by, so its schedule's id is a tick at which its frames come round. */
export function frameAt(
  { frames, firings, every, endless }: Step,
  { tick, id, remaining }: { readonly tick: number; readonly id: number; readonly remaining: number },
): Frame {
  const firing = endless ? Math.floor((tick - id) / every) : firings - 1 - remaining;
  return frames[Math.max(0, firing) % frames.length];
}

/** An endless step counts for one round. */
export function lengthOf(steps: readonly Step[]): number {
  return Math.max(0, ...steps.map(({ at, every, firings }) => at + (firings - 1) * every));
}

export function changeLines(
  { dimension, operation }: Step,
  { paints, lines }: Change,
  version: number,
): string[] {
  const ending = !operation.updates && version >= STRICT_FROM ? ' strict' : '';
  const paintLines = ({ box, block }: Paint): string[] =>
    samePos(box.min, box.max)
      ? [`setblock ${box.min.join(' ')} ${block}${ending}`]
      : fillLines(box, block, ending);
  return [...paints.flatMap(paintLines), ...lines].map((line) => inDimension(dimension, line));
}

export function frameLines(step: Step, { forward }: Frame, version: number): string[] {
  const { bounds, operation } = step;
  const { sound } = operation;
  const noise = sound && bounds ? effectLines({ type: 'sound', sound, pos: middleOf(bounds) }) : [];
  return changeLines(step, { ...forward, lines: [...forward.lines, ...noise] }, version);
}

/** For each step, the blocks that it is the first to change, as they were before. */
export function sceneBefore(steps: readonly Step[]): Cell[][] {
  const seen = new Set<string>();
  const restored = steps.map((): Cell[] => []);
  for (const { step, frame } of beatsOf(steps.map((each) => ({ ...each, firings: each.frames.length })))) {
    for (const cell of cellsOf(frame.back.paints)) {
      const key = `${step.dimension} ${cell.pos}`;
      if (!seen.has(key)) restored[step.index].push(cell);
      seen.add(key);
    }
  }
  return restored;
}

export function resetLines(steps: readonly Step[], version: number): string[] {
  const restored = sceneBefore(steps);
  return steps.flatMap((step) =>
    changeLines(step, { paints: paintsOf(restored[step.index]), lines: step.reset }, version),
  );
}
