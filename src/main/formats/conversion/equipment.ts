// What mobs and armour stands wear and carry.
import { asList, compoundTag, EMPTY_COMPOUND, getNumber, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { asDraft, dropIfEmpty, idTag, opened, put, take, type Draft } from './draft.ts';
import { at, entity, keys, nothing, values, type Conversion } from './rule.ts';

const ARMOUR = ['feet', 'legs', 'chest', 'head'];
const HANDS = ['mainhand', 'offhand'];
const USUAL_CHANCE = tag.float(0.085);
/** Above 1, it always drops, and undamaged. */
const SURE_DROP = tag.float(2);

const bodyDrop: Conversion = {
  forwards: (data) => void (data.has('body_armor_item') && data.set('body_armor_drop_chance', SURE_DROP)),
  backwards: (data) => void data.delete('body_armor_drop_chance'),
};

/** A horse also kept its armour in the chest's slot. */
const noChestArmour: Conversion = {
  forwards(data) {
    if (data.has('body_armor_item')) asDraft(asList(data.get('ArmorItems')).at(2))?.clear();
  },
  backwards: nothing,
};

export const bodyArmour = [
  entity('horse', keys({ ArmorItem: 'body_armor_item' }), bodyDrop, noChestArmour),
  entity('llama trader_llama', keys({ DecorItem: 'body_armor_item' }), bodyDrop),
];

const shifted = (by: number) => (slot: Tag) => tag.byte((numberOf(slot) ?? 0) + by);

/** The saddle and the armour had the first two slots. */
export const chestSlots = entity(
  'llama trader_llama mule donkey',
  at('Items', values('Slot', shifted(-2), shifted(2))),
);

/** Lists and lone keys became one compound by slot, which leaves out those that have the usual value. */
function bySlot(
  key: string,
  lists: Record<string, string[]>,
  lone: Record<string, string>,
  usual: Tag,
): Conversion {
  const isUsual = (value: Tag): boolean =>
    value.type === 'compound' ? !value.value.has('id') : value.value === usual.value;
  return {
    forwards(data) {
      const keep = (slot: string | undefined, value: Tag | undefined): void => {
        if (slot && value && !isUsual(value)) opened(data, key).set(slot, value);
      };
      for (const [name, slots] of Object.entries(lists))
        asList(take(data, name)).forEach((value, place) => keep(slots.at(place), value));
      for (const [name, slot] of Object.entries(lone)) keep(slot, take(data, name));
    },
    backwards(data) {
      const held = asDraft(take(data, key));
      if (!held) return;
      for (const [name, slots] of Object.entries(lists)) {
        if (slots.some((slot) => held.has(slot)))
          data.set(name, tag.list(slots.map((slot) => held.get(slot) ?? usual)));
      }
      for (const [name, slot] of Object.entries(lone)) put(data, name, held.get(slot));
    },
  };
}

export const dropChances = entity(
  '*',
  bySlot(
    'drop_chances',
    { ArmorDropChances: ARMOUR, HandDropChances: HANDS },
    { body_armor_drop_chance: 'body' },
    USUAL_CHANCE,
  ),
);

const hasSaddle = (data: Draft): boolean => asDraft(data.get('SaddleItem'))?.has('id') ?? false;

/** Pigs and striders only noted that they had one. */
const saddles: Conversion = {
  forwards(data) {
    if (getNumber(data, 'Saddle'))
      data.set('SaddleItem', compoundTag({ id: idTag('saddle'), count: tag.int(1) }));
    data.delete('Saddle');
    if (hasSaddle(data)) opened(data, 'drop_chances').set('saddle', SURE_DROP);
  },
  backwards(data, { id }) {
    take(asDraft(data.get('drop_chances')), 'saddle');
    dropIfEmpty(data, 'drop_chances');
    if ((id === 'pig' || id === 'strider') && take(data, 'SaddleItem')) data.set('Saddle', tag.byte(1));
  },
};

export const equipment = entity(
  '*',
  saddles,
  bySlot(
    'equipment',
    { ArmorItems: ARMOUR, HandItems: HANDS },
    { body_armor_item: 'body', SaddleItem: 'saddle' },
    tag.compound(EMPTY_COMPOUND),
  ),
);
