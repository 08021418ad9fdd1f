// Crafting recipes whose results are worked out from what goes in.
import { asCompound, asList, getNumber, numberOf, tag, withTags } from '#shared/nbt/tag.ts';
import { componentOf, damageOf, durabilityOf, withComponent, withDamage } from '../items/components.ts';
import { enchantmentsOf, withEnchantment } from '../items/enchantments.ts';
import { normalised } from '../items/normal-forms.ts';
import { idOf, newStack, type Stack } from '../items/stack.ts';
import { blend, coloursOfDye, isDye } from './dyes.ts';
import { fadingStar, rocket, star } from './fireworks.ts';
import { inheriting, oneWith, shaped } from './matching.ts';
import type { CraftingRecipe, Ingredient } from './recipe.ts';

const [COLOUR, PATTERNS, BOOK, POTION] = [
  'dyed_color',
  'banner_patterns',
  'written_book_content',
  'potion_contents',
].map((name) => `minecraft:${name}`);
const LAST_GENERATION = 2;
const REPAIR_BONUS = 0.05;

const is =
  (item: string): Ingredient =>
  (name) =>
    name === item;
const isBanner: Ingredient = (name) => name.endsWith('_banner');
const isSherd: Ingredient = (name) => name === 'brick' || name.endsWith('_pottery_sherd');
const one = (stack: Stack): Stack => ({ ...stack, count: 1 });

function hasPatterns(stack: Stack): boolean {
  return asList(componentOf(stack, PATTERNS)).length > 0;
}

export function dyeing(target: Ingredient, dye: Ingredient, version: number, into?: Stack): CraftingRecipe {
  return ({ items }) => {
    const found = oneWith(items, target, (name) => dye(name) && isDye(name));
    if (!found) return undefined;
    const [main, dyes] = found;
    const before = componentOf(main, COLOUR);
    const own = numberOf(before) ?? getNumber(asCompound(before), 'rgb');
    const rgb = tag.int(
      blend([own, ...dyes.map(({ name }) => coloursOfDye(name)?.[0])].filter((each) => each !== undefined)),
    );
    const colour = normalised(COLOUR, rgb, version);
    return { result: withComponent(into ? inheriting(main, into) : one(main), COLOUR, colour) };
  };
}

/** A ring of material around a potion. */
export function imbuing(source: Ingredient, material: Ingredient, result: Stack): CraftingRecipe {
  const edge = [material, material, material];
  const ring = shaped([edge, [material, source, material], edge], result);
  return (grid) =>
    ring(grid) && { result: withComponent(result, POTION, componentOf(grid.items[4], POTION)) };
}

function repairing(version: number): CraftingRecipe {
  return ({ items }) => {
    const [first, second] = items;
    const wears = (item: Stack): boolean =>
      item.name === first.name && item.count === 1 && durabilityOf(item) > 0;
    if (items.length !== 2 || !items.every(wears)) return undefined;
    const durability = Math.max(durabilityOf(first), durabilityOf(second));
    const left = items.reduce(
      (sum, item) => sum + durabilityOf(item) - damageOf(item),
      Math.floor(durability * REPAIR_BONUS),
    );
    const fresh = withComponent(newStack(first.name), 'minecraft:max_damage', tag.int(durability));
    const curses = items.flatMap((item) => [...enchantmentsOf(item)]).filter(([id]) => id.endsWith('_curse'));
    const repaired = withDamage(fresh, Math.max(durability - left, 0), version);
    return {
      result: curses.reduce((item, [id, level]) => withEnchantment(item, id, level, version), repaired),
    };
  };
}

const copyBook: CraftingRecipe = ({ items }) => {
  const [book, blanks] = oneWith(items, is('written_book'), is('writable_book')) ?? [];
  const content = book && asCompound(componentOf(book, BOOK));
  const generation = getNumber(content, 'generation') ?? 0;
  if (!book || !blanks || !content || generation >= LAST_GENERATION) return undefined;
  const copy = tag.compound(withTags(content, { generation: tag.int(generation + 1) }));
  return { result: withComponent({ ...book, count: blanks.length }, BOOK, copy), kept: one(book) };
};

const copyMap: CraftingRecipe = ({ items }) => {
  const found = oneWith(items, is('filled_map'), is('map'));
  return found && { result: { ...found[0], count: items.length } };
};

const copyBanner: CraftingRecipe = ({ items }) => {
  if (items.length !== 2 || items[0].name !== items[1].name || !isBanner(items[0].name)) return undefined;
  const patterned = items.filter(hasPatterns).map(one);
  return patterned.length === 1 ? { result: patterned[0], kept: patterned[0] } : undefined;
};

const paintShield: CraftingRecipe = ({ items }) => {
  const [shield, banners] = oneWith(items, is('shield'), isBanner) ?? [];
  if (!shield || banners?.length !== 1 || hasPatterns(shield)) return undefined;
  const painted = withComponent(one(shield), PATTERNS, componentOf(banners[0], PATTERNS));
  return {
    result: withComponent(
      painted,
      'minecraft:base_color',
      tag.string(banners[0].name.replace('_banner', '')),
    ),
  };
};

const pot = shaped(
  [
    [undefined, isSherd],
    [isSherd, undefined, isSherd],
    [undefined, isSherd],
  ],
  newStack('decorated_pot'),
);

const decoratePot: CraftingRecipe = (grid) => {
  const plain = pot(grid);
  if (!plain || grid.items.every(({ name }) => name === 'brick')) return plain;
  const sherds = tag.list(grid.items.map((sherd) => tag.string(idOf(sherd))));
  return { result: withComponent(plain.result, 'minecraft:pot_decorations', sherds) };
};

/** By the name of each one's `type`, less `crafting_` and `special_`. */
export function specialRecipes(version: number, isDyeable: Ingredient): ReadonlyMap<string, CraftingRecipe> {
  return new Map([
    ['firework_rocket', rocket],
    ['firework_star', star],
    ['firework_star_fade', fadingStar],
    ['armordye', dyeing(isDyeable, isDye, version)],
    ['tippedarrow', imbuing(is('lingering_potion'), is('arrow'), { ...newStack('tipped_arrow'), count: 8 })],
    ['repairitem', repairing(version)],
    ['bookcloning', copyBook],
    ['mapcloning', copyMap],
    ['bannerduplicate', copyBanner],
    ['shielddecoration', paintShield],
    ['decorated_pot', decoratePot],
  ]);
}
