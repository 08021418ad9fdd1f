import { UNSET } from '#shared/clip.ts';
import { add, intersect, subtract, translate, volumeOf, type Box } from '#shared/geometry.ts';
import { copyForClone } from '../../../engine/edits/copy.ts';
import { putClone } from '../../../engine/edits/paste.ts';
import { positionsIn } from '../../../engine/edits/patches.ts';
import { Stamp } from '../../../engine/edits/stamp.ts';
import { isAir } from '../../../engine/edits/survey.ts';
import type { Level } from '../../../engine/world/level.ts';
import { countOr, Failure } from '../../runtime/outcome.ts';
import { levelOf } from '../coordinates.ts';
import type { Linkers } from '../linker.ts';
import { linkBlockPredicate, type BlockFilter } from './block-predicate.ts';
import { asEdit, loadedBox, loadedPos, tooLarge } from './places.ts';

const OVERLAP = new Failure('The source and the destination overlap');
const NOT_CLONED = new Failure('No blocks were cloned');

const NOT_AIR: BlockFilter = (level, x, y, z) => !isAir(level, level.get(x, y, z));

export const cloneCommands: Linkers = {
  clone(args, game) {
    const { mask, mode, strict } = args;
    const test =
      mask.kind === 'filtered' ? linkBlockPredicate(mask.filter, game) : mask.kind === 'masked' && NOT_AIR;
    if (test instanceof Failure) return () => test;

    /** The game counts every block that it copies, even onto its like. */
    const clone = (from: Level, box: Box, to: Level, target: Box): number => {
      const clip = copyForClone(from, [box]);
      const within = intersect(target, to.bounds);
      let count = within ? volumeOf(within) : 0;
      if (test) {
        for (const pos of positionsIn([box], game.world.reportProgress)) {
          if (test(from, ...pos)) continue;
          const inClip = subtract(pos, box.min);
          clip.set(...inClip, UNSET);
          if (add(inClip, target.min)[1] <= to.maxY) count--;
        }
      }
      putClone(
        new Stamp(to, clip, target.min),
        mode === 'move' ? new Stamp(from, clip, box.min) : undefined,
        !strict,
      );
      return count;
    };

    return asEdit((source) => {
      const [from, to] = [levelOf(args.sourceDimension, source), levelOf(args.targetDimension, source)];
      if (from instanceof Failure) return from;
      if (to instanceof Failure) return to;
      const box = loadedBox(args, source, game, from);
      const corner = loadedPos(args.destination, source, game, to);
      if (box instanceof Failure) return box;
      if (corner instanceof Failure) return corner;

      const target = translate(box, subtract(corner, box.min));
      if (mode === 'normal' && from === to && intersect(box, target)) return OVERLAP;
      return (
        tooLarge(box, game.rules.number('max_block_modifications')) ??
        game.chunks.unloadedBetween(from, box.min, box.max) ??
        game.chunks.unloadedBetween(to, target.min, target.max) ??
        countOr(clone(from, box, to, target), NOT_CLONED)
      );
    });
  },
};
