import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import { wordsOfText } from '#shared/mcfunction/text/words.ts';
import { asCompound, getString } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import type { Entity } from '../../game/entities/entity.ts';

const MAX_WORDS_LENGTH = 100;

/** A display's text, block or item, in words. Empty for any other entity. */
export function shownBy(entity: Entity): string {
  const { id, version } = entity.type;
  if (id === 'minecraft:block_display')
    return short(getString(asCompound(entity.get('block_state')), 'Name') ?? '');
  if (id === 'minecraft:item_display') return short(getString(asCompound(entity.get('item')), 'id') ?? '');
  const stored = id === 'minecraft:text_display' ? entity.get('text') : undefined;
  const text = stored && textFromStored(stored, version);
  return text?.ok ? wordsOfText(text.value).trim().slice(0, MAX_WORDS_LENGTH) : '';
}
