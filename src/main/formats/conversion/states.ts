// Block states within entities and block entities.
import { catching } from '#shared/errors.ts';
import type { Tag } from '#shared/nbt/tag.ts';
import { writeState } from '../../game/blocks/state-tags.ts';
import { readPaletteEntry } from '../palette.ts';
import { carryState } from './block-changes.ts';
import { blockEntity, entity, values, type Rule } from './rule.ts';

/** Follows the change to blocks at this version. */
export function heldStates(version: number): Rule[] {
  const carrying = (from: number, to: number) => (stored: Tag) =>
    catching(
      () => writeState(carryState(readPaletteEntry(stored), from, to), to),
      () => stored,
    );
  const [forwards, backwards] = [carrying(version - 1, version), carrying(version, version - 1)];
  return [
    entity(
      '*',
      values('BlockState block_state DisplayState carriedBlockState inBlockState', forwards, backwards),
    ),
    blockEntity('piston', values('blockState', forwards, backwards)),
  ];
}
