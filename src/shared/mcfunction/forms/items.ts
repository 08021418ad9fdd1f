import { blockPos, vec3 } from '../arguments/coordinates.ts';
import { knownId } from '../arguments/ids.ts';
import { itemPredicate, itemStack } from '../arguments/item.ts';
import { itemModifier, lootTable } from '../arguments/nbt.ts';
import { integer } from '../arguments/primitives.ts';
import { entities, entity, players, SELF } from '../arguments/selector.ts';
import { slot, slotSource } from '../arguments/slots.ts';
import { changed, choice, keyword, none, oneOf, optional, seq, since, type ValueOf } from '../syntax.ts';
import { hand } from './common.ts';

const container = keyword('block', { pos: blockPos });
export const itemHolders = oneOf(container, keyword('entity', { entities }));
const itemHolder = oneOf(container, keyword('entity', { entities: entity }));

/** A container, or entities with slots. */
export type ItemHolders = ValueOf<typeof itemHolders>;

const stack = { item: itemStack, count: optional(changed('1.20.5', integer(1, 64), integer(1, 99)), 1) };
const inSlot = { target: itemHolders, slot };

const inSlots = { target: itemHolders, slots: slotSource };
const itemSource = oneOf(
  keyword('with', stack),
  keyword('from', { source: itemHolders, slots: slotSource, modifier: optional(itemModifier) }),
);

const lootTarget = oneOf(
  keyword('give', { players }),
  keyword('insert', { pos: blockPos }),
  keyword('spawn', { pos: vec3 }),
  keyword('replace', inSlot, { count: oneOf(integer(0), none) }),
);

const tool = optional(oneOf(hand, itemStack));
const lootSource = oneOf(
  keyword('loot', { table: lootTable }),
  keyword('fish', { table: lootTable, pos: blockPos, tool }),
  keyword('kill', { entity }),
  keyword('mine', { pos: blockPos, tool }),
);

export type LootTarget = ValueOf<typeof lootTarget>;
export type LootSource = ValueOf<typeof lootSource>;

export const ITEM_FORMS = {
  give: seq('give', { targets: players, item: itemStack, count: optional(integer(1), 1) }),
  clear: seq('clear', {
    targets: optional(players, SELF),
    item: optional(itemPredicate),
    maxCount: optional(integer(0)),
  }),
  enchant: seq('enchant', {
    targets: entities,
    enchantment: knownId('enchantment'),
    level: optional(integer(0), 1),
  }),
  'item.replace.with': changed(
    '1.17',
    seq('replaceitem', inSlot, stack),
    seq('item replace', inSlot, 'with', stack),
  ),
  'item.replace.from': since(
    '1.17',
    seq('item replace', inSlot, 'from', {
      source: itemHolder,
      sourceSlot: slot,
      modifier: optional(itemModifier),
    }),
  ),
  'item.modify': since('1.17', seq('item modify', inSlot, { modifier: itemModifier })),
  /** These two are for what the forms above cannot say, such as several slots at once. */
  'item.slots.set': since(
    '26.3',
    seq('item', { mode: choice('replace', 'fill', 'override') }, inSlots, { source: itemSource }),
  ),
  'item.slots.modify': since('26.3', seq('item modify', inSlots, { modifier: itemModifier })),
  loot: since('1.14', seq('loot', { target: lootTarget, source: lootSource })),
};
