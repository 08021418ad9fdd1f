import { withNamespace } from '#shared/blocks/states.ts';
import { clamp } from '#shared/clamp.ts';
import { asCompound, getNumber } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { componentOf } from '../../items/components.ts';
import {
  allEnchantments,
  enchantmentsOf,
  goTogether,
  withEnchantment,
  type Enchantment,
} from '../../items/enchantments.ts';
import { withItem, type Stack } from '../../items/stack.ts';
import type { RandomSource } from '../../server/random-sequences.ts';
import type { PackNode } from '../node.ts';
import { between, linkNumber } from '../numbers.ts';
import type { FunctionTable } from './editing.ts';

const MAX_LEVEL = 255;

/** How well each material takes enchantments, as a tool and as armour. */
const ENCHANTABILITY = new Map(
  Object.entries({
    wooden: [15],
    stone: [5],
    copper: [13, 8],
    iron: [14, 9],
    golden: [22, 25],
    diamond: [10, 10],
    netherite: [15, 15],
    leather: [15, 15],
    chainmail: [12, 12],
    turtle: [9, 9],
    mace: [15],
  }),
);

/** The game's tags of enchantments, by the rarities in each. */
const TAGGED = new Map(
  Object.entries({
    '#on_random_loot': ['common', 'treasure'],
    '#tradeable': ['common', 'treasure'],
    '#treasure': ['treasure', 'hidden'],
    ...Object.fromEntries(
      ['in_enchanting_table', 'non_treasure', 'on_traded_equipment', 'on_mob_spawn_equipment'].map((name) => [
        `#${name}`,
        ['common'],
      ]),
    ),
  }),
);

function enchantabilityOf(stack: Stack): number {
  const own = getNumber(asCompound(componentOf(stack, 'minecraft:enchantable')), 'value');
  const values = ENCHANTABILITY.get(stack.name.split('_')[0]);
  return own ?? values?.at(componentOf(stack, 'minecraft:equippable') ? -1 : 0) ?? 1;
}

const isBook = ({ name }: Stack): boolean => name === 'book';
const enchantable = (stack: Stack): Stack => (isBook(stack) ? withItem(stack, 'enchanted_book') : stack);

function optionsOf(node: PackNode, byDefault: readonly string[]): Enchantment[] {
  const { packs } = node.scope.game;
  const given = node.get('options', 'enchantments');
  const name = given?.tag.type === 'string' ? given.string : '';
  const isOwn = name.startsWith('#') && packs.tag('enchantment', name.slice(1));
  const rarities =
    !given || given.list.length === 0 ? byDefault : !isOwn && TAGGED.get(`#${short(name.slice(1))}`);
  const listed = rarities ? undefined : given?.members('enchantment');
  return allEnchantments(packs).filter(({ id, rarity }) =>
    rarities ? rarities.includes(rarity) : listed?.has(id),
  );
}

/** As an enchanting table chooses. */
function choose(
  stack: Stack,
  levels: number,
  options: readonly Enchantment[],
  random: RandomSource,
): [string, number][] {
  const spread = Math.floor(enchantabilityOf(stack) / 4) + 1;
  const raised = levels + 1 + random.below(spread) + random.below(spread);
  let power = Math.max(Math.round(raised + raised * (random.float() + random.float() - 1) * 0.15), 1);
  let offers = options.flatMap((enchantment) => {
    let level = isBook(stack) || enchantment.fits(stack) ? enchantment.maxLevel : 0;
    while (level > 0 && !enchantment.costs(level, power)) level--;
    return level > 0 ? { enchantment, level } : [];
  });
  const chosen: [string, number][] = [];
  while (offers.length > 0) {
    let left = random.below(offers.reduce((sum, { enchantment }) => sum + enchantment.weight, 0));
    const { enchantment, level } =
      offers.find((offer) => (left -= offer.enchantment.weight) < 0) ?? offers[0];
    chosen.push([enchantment.id, level]);
    if (chosen.length > 1) power >>= 1;
    offers =
      random.below(50) <= power ? offers.filter((offer) => goTogether(offer.enchantment, enchantment)) : [];
  }
  return chosen;
}

export const ENCHANTING_FUNCTIONS: FunctionTable = {
  set_enchantments(node) {
    const levels = (node.get('enchantments')?.entries ?? []).map(
      ([id, level]) => [withNamespace(id), linkNumber(level).int] as const,
    );
    const adds = node.get('add')?.flag;
    const { version } = node.scope.game;
    return (given, context) =>
      levels.reduce((stack, [id, level]) => {
        const had = adds ? (enchantmentsOf(stack, stack.name === 'enchanted_book').get(id) ?? 0) : 0;
        return withEnchantment(stack, id, clamp(had + level(context), 0, MAX_LEVEL), version);
      }, enchantable(given));
  },
  enchant_randomly(node) {
    const options = optionsOf(node, ['common', 'treasure']);
    const mustFit = node.isBefore('1.21')
      ? node.all('enchantments').length === 0
      : (node.get('only_compatible')?.flag ?? true);
    return (stack, context) => {
      const random = node.scope.randomOf(context);
      const fitting = options.filter((each) => !mustFit || isBook(stack) || each.fits(stack));
      if (fitting.length === 0) return stack;
      const { id, maxLevel } = fitting[random.below(fitting.length)];
      return withEnchantment(enchantable(stack), id, between(random, 1, maxLevel), node.scope.game.version);
    };
  },
  enchant_with_levels(node) {
    const withTreasure = node.get('treasure')?.flag ?? !node.isBefore('1.21');
    const options = optionsOf(node, withTreasure ? ['common', 'treasure'] : ['common']);
    const levels = linkNumber(node.need('levels')).int;
    return (given, context) =>
      choose(given, levels(context), options, node.scope.randomOf(context)).reduce(
        (stack, [id, level]) => withEnchantment(stack, id, level, node.scope.game.version),
        enchantable(given),
      );
  },
};
