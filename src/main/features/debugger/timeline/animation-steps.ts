// The timeline edits an animation as the one schedule that plays it.
import { plainName } from '#shared/animation-names.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { animationIn, hasBlocks, type Animate } from '#shared/api/sequences.ts';
import { cadenceOf } from '#shared/timing.ts';
import { sameRepeats } from '../../scheduling/operations.ts';
import { lands } from '../../sequences/animations/glide.ts';
import { inWaves } from '../../sequences/animations/waves.ts';
import { AIR_BLOCK, cellsOf } from '../../sequences/frames.ts';

/** Whether it leaves blocks changed, which a later step could take back. */
export function isReversible({ animation, reverse }: Animate): boolean {
  return !reverse && animation.type !== 'blink' && hasBlocks(animation);
}

export function asSchedule(operation: Animate): OperationOf<'schedule'> {
  const { delay, every = 1, name = plainName(operation) } = operation;
  const times = frameCount(operation);
  return {
    kind: 'schedule',
    task: { operation },
    timing: sameRepeats({ interval: times > 1 ? every : 0, remaining: times }, delay),
    name,
  };
}

/** A muted animation stays a schedule, which keeps it out of its sequence. */
export function asInput(operation: OperationOf<'schedule'>): OperationOf<'schedule' | 'animate'> {
  const animate = animationIn(operation.task);
  if (!animate || operation.muted) return operation;
  const { delay, interval } = cadenceOf(operation.timing);
  return { ...animate, delay, every: interval || animate.every, name: operation.name };
}

/** For one that has not run yet. It counts layers that hold only air, which will have no frame. */
function frameCount({ animation }: Animate): number {
  switch (animation.type) {
    case 'slide':
      return animation.distance;
    case 'blink':
      return 2 * (animation.times ?? Infinity);
    case 'flipbook':
      return animation.pages.length;
    case 'glide':
      return animation.frames + (lands(animation) ? 2 : 1);
    case 'reveal':
    case 'remove':
    case 'toggle': {
      if (!animation.order) return 1;
      const cells = [...cellsOf(animation.region.map((box) => ({ box, block: AIR_BLOCK })))];
      return inWaves(cells, animation.order, 'frames' in animation ? animation.frames : undefined).length;
    }
    default:
      return 1;
  }
}
