import type { DataTarget } from '#shared/mcfunction/arguments/data-target.ts';
import type { NbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Reach } from '../../engine/tag-patches/net-writes.ts';
import type { Game } from '../game.ts';
import { withStacksNormalised } from '../items/normal-forms.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import { withSignResolved } from './blocks/sign-text.ts';
import { blockPosOf } from './coordinates.ts';
import { linkDataHolder, type DataHolder } from './data-holders.ts';

/** For the commands that may write text or stacks, which blocks and entities change as they load them. */
export function linkLoadingHolder(
  target: DataTarget,
  path: NbtPath | undefined,
  game: Game,
  reach?: Reach,
): Resolver<DataHolder> {
  const find = linkDataHolder(target, path, game, reach);
  if (target.kind === 'storage') return find;
  return (source) => {
    const holder = find(source);
    if (holder instanceof Failure) return holder;
    const pos = target.kind === 'block' && blockPosOf(target.pos, source);
    const resolved = (data: Compound): Compound =>
      pos ? withSignResolved(data, source.level, pos, game) : data;
    return { ...holder, write: (data) => holder.write(withStacksNormalised(resolved(data), game.version)) };
  };
}
