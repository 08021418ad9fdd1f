// In 1.20.5 an item's `Count` and `tag` became `count` and `components`.
import { compoundTag, numberOf, tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { asDraft, dropIfEmpty, put, take, words, type Draft } from './draft.ts';
import { COMPONENT_SOURCES } from './item-tags.ts';
import { at, blockEntity, entity, item, nothing, type DraftChange } from './rule.ts';

/** What each bit of `HideFlags` hid, from the lowest. */
const HIDDEN = words(
  'enchantments attribute_modifiers unbreakable can_break can_place_on stored_enchantments dyed_color trim',
);
/** That of stored enchantments hid much else too. */
const ADDITIONAL = 32;
const HIDES_ADDITIONAL = 'minecraft:hide_additional_tooltip';
const CUSTOM_DATA = 'minecraft:custom_data';
const SOURCES = Object.entries(COMPONENT_SOURCES);

const forwards: DraftChange = (data, subject) => {
  const count = numberOf(take(data, 'Count'));
  if (!data.has('count')) data.set('count', tag.int(count ?? 1));
  const own = asDraft(take(data, 'tag'));
  if (!own) return;
  const made: Draft = new Map();
  const flags = numberOf(take(own, 'HideFlags')) ?? 0;
  for (const [name, source] of SOURCES) {
    if (source.items?.test(subject.id) ?? true) put(made, `minecraft:${name}`, source.take(own, subject));
  }
  HIDDEN.forEach((name, bit) => {
    if (flags & (1 << bit)) asDraft(made.get(`minecraft:${name}`))?.set('show_in_tooltip', tag.byte(0));
  });
  if (flags & ADDITIONAL) made.set(HIDES_ADDITIONAL, compoundTag({}));
  dropIfEmpty(own, 'display');
  if (own.size > 0) made.set(CUSTOM_DATA, tag.compound(own));
  if (made.size > 0) data.set('components', tag.compound(made));
};

const backwards: DraftChange = (data, subject) => {
  const count = numberOf(take(data, 'count'));
  if (!data.has('Count')) data.set('Count', tag.byte(count ?? 1));
  const given = asDraft(take(data, 'components'));
  if (!given) return;
  const own = asDraft(take(given, CUSTOM_DATA)) ?? new Map();
  let flags = take(given, HIDES_ADDITIONAL) ? ADDITIONAL : 0;
  HIDDEN.forEach((name, bit) => {
    if (numberOf(take(asDraft(given.get(`minecraft:${name}`)), 'show_in_tooltip')) === 0) flags |= 1 << bit;
  });
  for (const [name, source] of SOURCES.toReversed()) {
    const value = (source.items?.test(subject.id) ?? true) && take(given, `minecraft:${name}`);
    if (value) source.put(own, value, subject);
  }
  for (const left of given.keys()) subject.leaveOut(left);
  if (flags) own.set('HideFlags', tag.int(flags));
  if (own.size > 0) data.set('tag', tag.compound(own));
};

/** The game used to save air for nothing, and now refuses it. */
const noAir: DraftChange = (trade) => {
  if (short(String(asDraft(trade.get('buyB'))?.get('id')?.value)) === 'air') trade.delete('buyB');
};

export const itemComponents = [
  item('*', { forwards, backwards }),
  entity('*', at('Offers.Recipes', { forwards: noAir, backwards: nothing })),
  blockEntity('*', {
    forwards: nothing,
    backwards(data, subject) {
      for (const left of asDraft(take(data, 'components'))?.keys() ?? []) subject.leaveOut(left);
    },
  }),
];
