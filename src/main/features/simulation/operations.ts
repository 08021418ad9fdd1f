import type { OperationOf } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import { hooksOf } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Level } from '../../engine/world/level.ts';
import { MAX_POWER } from '../../game/blocks/power.ts';
import type { Game } from '../../game/game.ts';
import type { LoadedChunks } from '../../game/server/loaded-chunks.ts';

/** How many chunks one `forceload` may cover: a square of 2,048 blocks. */
const MAX_FORCELOAD_CHUNKS = 16_384;

export const simulationOperations = ({ chunks }: Game): OperationRunners<'use' | 'press' | 'forceload'> => ({
  use: {
    run(level, { pos }) {
      const ref = touch(level, pos);
      const { use, press } = hooksOf(ref.block);
      if (use || !press) return Number(use?.(ref) ?? false);
      press(ref, MAX_POWER, undefined);
      return 1;
    },
    describe: ({ pos }) => `use ${pos.join(' ')}`,
  },
  press: {
    run(level, { pos, power = MAX_POWER, ticks }) {
      const ref = touch(level, pos);
      const { press } = hooksOf(ref.block);
      if (!press)
        throw new UserError(
          `${ref.block.name} at ${pos.join(' ')} is not a pressure plate, target, tripwire or detector rail`,
        );
      press(ref, power, ticks);
      return 1;
    },
    describe: ({ pos, power, ticks }) =>
      ['press', ...pos, power ?? [], ticks ? ['for', ticks] : []].flat().join(' '),
  },
  forceload: {
    run: (level, operation) => wake(level, operation, chunks),
    check: (_level, { box }) => void chunksOf(box),
    describe: ({ box: { min, max } }) => `forceload add ${min[0]} ${min[2]} ${max[0]} ${max[2]}`,
  },
});

function touch(level: Level, pos: Pos): BlockRef {
  level.world.events.permitUse(level, pos);
  level.beginEdit(pos[0] >> 4, pos[2] >> 4);
  return level.at(...pos);
}

function chunksOf({ min, max }: Box): { west: number; north: number; length: number; count: number } {
  const [west, north] = [min[0] >> 4, min[2] >> 4];
  const length = (max[2] >> 4) - north + 1;
  const count = ((max[0] >> 4) - west + 1) * length;
  if (count <= MAX_FORCELOAD_CHUNKS) return { west, north, length, count };
  const [asked, limit] = [count, MAX_FORCELOAD_CHUNKS].map((number) => number.toLocaleString('en'));
  throw new UserError(`That is ${asked} chunks, and at most ${limit} can be woken at once`);
}

function wake(level: Level, { box, force }: OperationOf<'forceload'>, chunks: LoadedChunks): number {
  const { west, north, length, count } = chunksOf(box);
  let woken = 0;
  for (let done = 0; done < count; done++) {
    const [cx, cz] = [west + Math.floor(done / length), north + (done % length)];
    woken += level.world.mechanics.wake(level, cx, cz);
    if (force) chunks.setForced(level, cx, cz, true);
    level.world.reportProgress(done, count);
  }
  return woken;
}
