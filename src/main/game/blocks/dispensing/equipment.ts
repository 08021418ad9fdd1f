// Armour, saddles and the like, which a dispenser puts on whoever stands in front of it.
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../../entities/entity.ts';
import { entitySlot, slotWornIn } from '../../items/slots.ts';
import type { Stack } from '../../items/stack.ts';
import { namePattern } from '../family.ts';
import { livingIn, type Use, type Uses } from './use.ts';

/** Who can wear what is made for animals. */
const WEARERS = Object.entries({
  saddle: 'horse donkey mule *_horse camel* pig strider *nautilus',
  '*_horse_armor': 'horse zombie_horse',
  '*_nautilus_armor': '*nautilus',
  '*_carpet !*moss_carpet': '*llama',
  '*_harness': 'happy_ghast',
  wolf_armor: 'wolf',
}).map(([items, mobs]) => ({ items: namePattern(items), mobs: namePattern(mobs) }));
const MUST_BE_TAME = namePattern('horse donkey mule *_horse *llama');
const PACK_ANIMALS = namePattern('donkey mule *llama');

const kindOf = ({ type }: Entity): string => type.id.replace('minecraft:', '');

function mayWear(wearer: Entity, item: Stack, slot: number): boolean {
  const kind = kindOf(wearer);
  if (slot !== SLOT.body && slot !== SLOT.saddle)
    return wearer.isPlayer || wearer.type.category === 'figure' || wearer.number('CanPickUpLoot') > 0;
  const isWilling = wearer.number('Age') >= 0 && (!MUST_BE_TAME.test(kind) || wearer.number('Tame') > 0);
  return isWilling && WEARERS.some(({ items, mobs }) => items.test(item.name) && mobs.test(kind));
}

export const equip: Use = (target, item) => {
  const slot = slotWornIn(item);
  if (slot === undefined) return 'thrown';
  for (const wearer of livingIn(target)) {
    const place = mayWear(wearer, item, slot) && entitySlot(wearer, slot);
    if (!place || place.stack) continue;
    place.put({ ...item, count: 1 });
    if (wearer.type.fields.has('PersistenceRequired')) wearer.set('PersistenceRequired', tag.byte(1));
    return 'used';
  }
  return 'thrown';
};

export const EQUIPMENT_USES: Uses = {
  chest(target) {
    const animal = livingIn(target).find(
      (mob) => PACK_ANIMALS.test(kindOf(mob)) && mob.number('Tame') > 0 && mob.number('ChestedHorse') === 0,
    );
    animal?.set('ChestedHorse', tag.byte(1));
    return animal ? 'used' : 'thrown';
  },
};
