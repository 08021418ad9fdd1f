import { asCompound, compoundTag, getString, tag } from '#shared/nbt/tag.ts';
import { componentOf, oldTagOf, withComponent, withOldTags } from '../items/components.ts';
import { ITEM_COMPONENTS, newStack, type Stack } from '../items/stack.ts';

const CONTENTS = 'minecraft:potion_contents';

/** What each makes of an awkward potion. It makes water mundane. */
const STARTERS = `sugar>swiftness rabbit_foot>leaping glistering_melon_slice>healing spider_eye>poison ghast_tear>regeneration
  blaze_powder>strength magma_cream>fire_resistance breeze_rod>wind_charged slime_block>oozing stone>infested cobweb>weaving`;
const LASTING = `night_vision invisibility fire_resistance leaping slowness turtle_master swiftness water_breathing poison
  regeneration strength weakness slow_falling`;
const STRONG = 'leaping slowness turtle_master swiftness healing harming poison regeneration strength';

/** For each ingredient, what becomes what. */
const MIXES: Record<string, string> = {
  nether_wart: 'water>awkward',
  redstone: `water>mundane ${LASTING.replaceAll(/\S+/g, '$&>long_$&')}`,
  glowstone_dust: `water>thick ${STRONG.replaceAll(/\S+/g, '$&>strong_$&')}`,
  fermented_spider_eye: `water>weakness night_vision>invisibility long_night_vision>long_invisibility leaping>slowness
    long_leaping>long_slowness swiftness>slowness long_swiftness>long_slowness healing>harming strong_healing>strong_harming
    poison>harming long_poison>harming strong_poison>strong_harming`,
  golden_carrot: 'awkward>night_vision',
  pufferfish: 'awkward>water_breathing',
  turtle_helmet: 'awkward>turtle_master',
  phantom_membrane: 'awkward>slow_falling',
  ...Object.fromEntries(pairsIn(STARTERS).map(([item, potion]) => [item, `water>mundane awkward>${potion}`])),
};
const POTIONS = new Map(Object.entries(MIXES).map(([item, mixes]) => [item, new Map(pairsIn(mixes))]));

/** These change the bottle, and not what is in it. */
const BOTTLES = new Map([
  ['gunpowder', ['potion', 'splash_potion']],
  ['dragon_breath', ['splash_potion', 'lingering_potion']],
]);

function pairsIn(list: string): [string, string][] {
  return list.split(/\s+/).map((pair) => pair.split('>') as [string, string]);
}

export const isBrewingIngredient = (name: string): boolean => POTIONS.has(name) || BOTTLES.has(name);

/** Without `minecraft:`. */
export function potionIn(bottle: Stack): string | undefined {
  const contents = componentOf(bottle, CONTENTS);
  const id = contents?.type === 'string' ? contents.value : getString(asCompound(contents), 'potion');
  return (id ?? getString(oldTagOf(bottle), 'Potion'))?.replace('minecraft:', '');
}

export function bottleOf(item: string, potion: string, version: number): Stack {
  const id = tag.string(`minecraft:${potion}`);
  return version < ITEM_COMPONENTS
    ? withOldTags(newStack(item), { Potion: id })
    : withComponent(newStack(item), CONTENTS, compoundTag({ potion: id }));
}

/** Undefined if the ingredient does nothing to it. */
export function brewed(bottle: Stack, ingredient: string, version: number): Stack | undefined {
  const potion = bottle.name.endsWith('potion') && potionIn(bottle);
  if (!potion) return undefined;
  const [from, to] = BOTTLES.get(ingredient) ?? [];
  if (bottle.name === from) return bottleOf(to, potion, version);
  const mixed = POTIONS.get(ingredient)?.get(potion);
  return mixed === undefined ? undefined : bottleOf(bottle.name, mixed, version);
}
