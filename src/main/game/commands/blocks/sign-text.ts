import type { Pos } from '#shared/geometry.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { getCompound, getList, getString, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Level } from '../../../engine/world/level.ts';
import { centreOf } from '../../cells.ts';
import type { Game } from '../../game.ts';
import { sourceAt } from '../../runtime/source.ts';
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
