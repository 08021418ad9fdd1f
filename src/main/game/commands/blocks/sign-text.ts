import type { Pos } from '#shared/geometry.ts';
import type { DataTarget } from '#shared/mcfunction/arguments/data-target.ts';
import type { NbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { getCompound, getList, getString, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Reach } from '../../../engine/tag-patches/net-writes.ts';
import type { Level } from '../../../engine/world/level.ts';
import { centreOf } from '../../cells.ts';
import type { Game } from '../../game.ts';
import type { Resolver } from '../../runtime/linked.ts';
import { Failure } from '../../runtime/outcome.ts';
import { sourceAt } from '../../runtime/source.ts';
import { blockPosOf } from '../coordinates.ts';
import { linkDataHolder, type DataHolder } from '../data-holders.ts';
import { storedText, textIn } from '../text.ts';

/** Before 1.20, when a sign had one side. */
export const OLD_SIGN_LINES = ['Text1', 'Text2', 'Text3', 'Text4'];
const MAY_NEED_RESOLVING = /score|selector|nbt/;

/** A sign resolves scores, selectors and NBT as its data is loaded, which packs use to turn those into text. */
export function withSignResolved(data: Compound, level: Level, pos: Pos, game: Game): Compound {
  if (!getString(data, 'id')?.endsWith('sign')) return data;
  const resolve = (line: Tag): Tag => {
    const text = MAY_NEED_RESOLVING.test(printSnbt(line)) ? textIn(line, game) : undefined;
    return text ? storedText(text, sourceAt(level, centreOf(pos)), game) : line;
  };
  const resolved = new Map(data);
  for (const [key, value] of data) {
    const side = key.endsWith('_text') ? getCompound(data, key) : undefined;
    if (OLD_SIGN_LINES.includes(key)) resolved.set(key, resolve(value));
    if (side?.has('messages'))
      resolved.set(
        key,
        tag.compound(withTags(side, { messages: tag.list(getList(side, 'messages').map(resolve)) })),
      );
  }
  return resolved;
}

/** For the commands that may write text into a block. */
export function linkTextHolder(
  target: DataTarget,
  path: NbtPath | undefined,
  game: Game,
  reach?: Reach,
): Resolver<DataHolder> {
  const find = linkDataHolder(target, path, game, reach);
  if (target.kind !== 'block') return find;
  return (source) => {
    const holder = find(source);
    if (holder instanceof Failure) return holder;
    const pos = blockPosOf(target.pos, source);
    return { ...holder, write: (data) => holder.write(withSignResolved(data, source.level, pos, game)) };
  };
}
