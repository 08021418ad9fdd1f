import { asCompound, compoundTag, getList, tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';

export function knownRecipes(player: Entity): string[] {
  return getList(asCompound(player.get('recipeBook')), 'recipes').map(({ value }) => String(value));
}

function writeRecipes(player: Entity, ids: readonly string[]): void {
  const recipes = tag.list(ids.toSorted().map(tag.string));
  player.set('recipeBook', compoundTag({ recipes, toBeDisplayed: recipes }));
}

/** Returns how many were new to it. */
export function unlockRecipes({ players }: Game, player: Entity, ids: readonly string[]): number {
  const known = new Set(knownRecipes(player));
  const added = [...new Set(ids)].filter((id) => !known.has(id));
  if (added.length > 0) writeRecipes(player, [...known, ...added]);
  for (const id of added) players.triggers.raise('recipe_unlocked', player, { id });
  return added.length;
}

/** Without ids, all. Returns how many it had. */
export function lockRecipes(player: Entity, ids?: readonly string[]): number {
  const known = knownRecipes(player);
  const kept = known.filter((id) => ids && !ids.includes(id));
  if (kept.length < known.length) writeRecipes(player, kept);
  return known.length - kept.length;
}
