// What a living entity wears and holds, and what that does to its attributes.
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import {
  asCompound,
  asList,
  getCompound,
  getCompounds,
  getNumber,
  getString,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { FieldReader } from '../types/entity-type.ts';
import { attributeName, readModifier, type AttributeModifier } from './attribute-list.ts';

const HANDS = ['mainhand', 'offhand'];
const ARMOUR = ['feet', 'legs', 'chest', 'head'];
const PIECES = ['boots', 'leggings', 'chestplate', 'helmet'];

/** In a player's saved `Inventory`. */
export const SAVED_OFF_HAND = -106;

const SLOT_GROUPS: Record<string, readonly string[] | undefined> = {
  any: [...HANDS, ...ARMOUR, 'body', 'saddle'],
  hand: HANDS,
  armor: [...ARMOUR, 'body'],
};

/** Each piece's armour points from the feet up, and what every piece gives besides. */
const MATERIALS = new Map<string, [points: number[], others?: Record<string, number>]>([
  ['leather', [[1, 2, 3, 1]]],
  ['copper', [[1, 3, 4, 2]]],
  ['golden', [[1, 3, 5, 2]]],
  ['chainmail', [[1, 4, 5, 2]]],
  ['iron', [[2, 5, 6, 2]]],
  ['turtle', [[0, 0, 0, 2]]],
  ['diamond', [[3, 6, 8, 3], { armor_toughness: 2 }]],
  ['netherite', [[3, 6, 8, 3], { armor_toughness: 3, knockback_resistance: Math.fround(0.1) }]],
]);

/** The stacks by slot, in whichever form the version keeps them. */
export function equipmentOf(entity: FieldReader): Map<string, Compound> {
  const worn = new Map<string, Compound>();
  const put = (slot: string | undefined, stack: Tag): void => {
    if (slot && stack.type === 'compound' && stack.value.has('id')) worn.set(slot, stack.value);
  };
  asList(entity.get('HandItems')).forEach((stack, at) => put(HANDS[at], stack));
  asList(entity.get('ArmorItems')).forEach((stack, at) => put(ARMOUR[at], stack));
  const held = entity.get('SelectedItemSlot')?.value ?? 0;
  for (const stack of asList(entity.get('Inventory'))) {
    const slot = getNumber(asCompound(stack), 'Slot');
    if (slot === undefined) continue;
    put(slot === held ? 'mainhand' : slot === SAVED_OFF_HAND ? 'offhand' : ARMOUR[slot - SLOT.feet], stack);
  }
  for (const [slot, stack] of asCompound(entity.get('equipment')) ?? []) put(slot, stack);
  return worn;
}

export function equipmentModifiers(entity: FieldReader, attribute: string): AttributeModifier[] {
  return [...equipmentOf(entity)].flatMap(([slot, stack]) => {
    const listed = listedModifiers(stack);
    if (!listed) return armourModifiers(stack, slot, attribute);
    return listed.flatMap((entry) => {
      const name = attributeName(getString(entry, 'type') ?? getString(entry, 'AttributeName') ?? '');
      const group = getString(entry, 'slot') ?? getString(entry, 'Slot') ?? 'any';
      const applies =
        group === slot || (Object.hasOwn(SLOT_GROUPS, group) && SLOT_GROUPS[group]?.includes(slot));
      return name === attribute && applies ? readModifier(entry) : [];
    });
  });
}

/** A stack's own list takes the place of its item's. */
function listedModifiers(stack: Compound): Compound[] | undefined {
  const [components, old] = [getCompound(stack, 'components'), getCompound(stack, 'tag')];
  const key = 'minecraft:attribute_modifiers';
  if (components?.has(key))
    return [...getCompounds(components, key), ...getCompounds(getCompound(components, key), 'modifiers')];
  return old?.has('AttributeModifiers') ? getCompounds(old, 'AttributeModifiers') : undefined;
}

function armourModifiers(stack: Compound, slot: string, attribute: string): AttributeModifier[] {
  const [material, piece] = (getString(stack, 'id') ?? '').replace('minecraft:', '').split('_');
  const place = ARMOUR.indexOf(slot);
  const [points, others] = (place >= 0 && PIECES[place] === piece && MATERIALS.get(material)) || [];
  const amount = attribute === 'armor' ? points?.[place] : others?.[attribute];
  return amount ? [{ id: `minecraft:armor.${piece}`, amount, operation: 'add_value' }] : [];
}
