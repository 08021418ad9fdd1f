import { asCompound, compound, EMPTY_COMPOUND, tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import { componentOf, withComponent } from '../items/components.ts';
import { newStack, type Stack } from '../items/stack.ts';
import { coloursOfDye, isDye } from './dyes.ts';
import { oneWith } from './matching.ts';
import type { CraftingRecipe } from './recipe.ts';

const EXPLOSION = 'minecraft:firework_explosion';
const MAX_FLIGHT = 3;
const ROCKETS = 3;

const SHAPES = new Map([
  ['fire_charge', 'large_ball'],
  ['feather', 'burst'],
  ['gold_nugget', 'star'],
]);

const shapeOf = (name: string): string | undefined =>
  /_(head|skull)$/.test(name) ? 'creeper' : SHAPES.get(name);
const countOf = (items: readonly Stack[], item: string): number =>
  items.filter(({ name }) => name === item).length;
const coloursOf = (dyes: readonly Stack[]): Tag =>
  tag.intArray(dyes.flatMap(({ name }) => coloursOfDye(name)?.[1] ?? []));

export const rocket: CraftingRecipe = ({ items }) => {
  const [flight, stars] = [countOf(items, 'gunpowder'), countOf(items, 'firework_star')];
  if (countOf(items, 'paper') !== 1 || flight < 1 || flight > MAX_FLIGHT || 1 + flight + stars < items.length)
    return undefined;
  const result = { ...newStack('firework_rocket'), count: ROCKETS };
  const explosions = items.flatMap((item) => componentOf(item, EXPLOSION) ?? []);
  if (flight === 1 && explosions.length === 0) return { result };
  const fireworks = compound({
    flight_duration: tag.byte(flight),
    explosions: explosions.length > 0 ? tag.list(explosions) : undefined,
  });
  return { result: withComponent(result, 'minecraft:fireworks', tag.compound(fireworks)) };
};

export const star: CraftingRecipe = ({ items }) => {
  const dyes = items.filter(({ name }) => isDye(name));
  const shapes = items.flatMap(({ name }) => shapeOf(name) ?? []);
  const [trail, twinkle] = [countOf(items, 'diamond'), countOf(items, 'glowstone_dust')];
  const isWhole =
    countOf(items, 'gunpowder') === 1 && 1 + dyes.length + shapes.length + trail + twinkle === items.length;
  if (!isWhole || dyes.length === 0 || Math.max(shapes.length, trail, twinkle) > 1) return undefined;
  const explosion = compound({
    shape: tag.string(shapes.at(0) ?? 'small_ball'),
    colors: coloursOf(dyes),
    has_trail: trail ? tag.byte(1) : undefined,
    has_twinkle: twinkle ? tag.byte(1) : undefined,
  });
  return { result: withComponent(newStack('firework_star'), EXPLOSION, tag.compound(explosion)) };
};

export const fadingStar: CraftingRecipe = ({ items }) => {
  const found = oneWith(items, (name) => name === 'firework_star', isDye);
  if (!found) return undefined;
  const [main, dyes] = found;
  const before = asCompound(componentOf(main, EXPLOSION)) ?? EMPTY_COMPOUND;
  const explosion = withTags(before, {
    shape: before.get('shape') ?? tag.string('small_ball'),
    fade_colors: coloursOf(dyes),
  });
  return { result: withComponent({ ...main, count: 1 }, EXPLOSION, tag.compound(explosion)) };
};
