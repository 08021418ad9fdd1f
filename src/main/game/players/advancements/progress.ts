// Which criteria a player has met, and what it gets for them.
import type { AdvancementTest } from '#shared/mcfunction/arguments/selector-types.ts';
import { EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import type { Entity } from '../../entities/entity.ts';
import type { EntityTest } from '../../entities/lookups.ts';
import { TRUE } from '../../entities/types/field.ts';
import type { Game } from '../../game.ts';
import { hasItems } from '../../items/stack.ts';
import { contextOf } from '../../loot/context.ts';
import { lootOf } from '../../loot/library.ts';
import { Failure } from '../../runtime/outcome.ts';
import { addPoints } from '../experience.ts';
import { changeInventory, giveOrDrop } from '../inventory.ts';
import { unlockRecipes } from '../recipe-book.ts';
import type { TriggerEvent } from '../triggers.ts';
import { advancementsOf, type Advancement } from './tree.ts';

const keyOf = ({ holder }: Entity, { id }: Advancement): string => `${holder} ${id}`;

function metBy({ players }: Game, player: Entity, advancement: Advancement): Compound {
  return players.progress.get(keyOf(player, advancement)) ?? EMPTY_COMPOUND;
}

function isDone({ requirements }: Advancement, met: Compound): boolean {
  return met.size > 0 && requirements.every((names) => names.some((name) => met.has(name)));
}

function reward(game: Game, player: Entity, { id, rewards, isShown }: Advancement): void {
  if (isShown)
    game.world.log({
      type: 'advancement',
      text: `${player.holder} has made the advancement ${id}`,
      data: { to: [player.holder], advancement: id },
    });
  if (rewards.experience !== 0) addPoints(player, rewards.experience);
  for (const name of rewards.loot) {
    const table = lootOf(game).tables.get(name);
    const stacks =
      table instanceof Failure ? [] : lootOf(game).roll(table, contextOf(player)).filter(hasItems);
    changeInventory(game, player, () => stacks.forEach((stack) => giveOrDrop(game, player, stack)));
  }
  unlockRecipes(game, player, rewards.recipes);
  if (rewards.function) game.players.run(`function ${rewards.function}`, player);
}

/** One criterion, or else all. Returns whether that changed anything. */
export function grant(game: Game, player: Entity, advancement: Advancement, criterion?: string): boolean {
  const before = metBy(game, player, advancement);
  const wasDone = isDone(advancement, before);
  if (criterion === undefined ? wasDone : before.has(criterion)) return false;
  const met = new Map(before);
  for (const { name } of advancement.criteria)
    if (criterion === undefined || name === criterion) met.set(name, TRUE);
  game.players.progress.set(keyOf(player, advancement), met);
  if (!wasDone && isDone(advancement, met)) reward(game, player, advancement);
  return true;
}

export function revoke(game: Game, player: Entity, advancement: Advancement, criterion?: string): boolean {
  const before = metBy(game, player, advancement);
  const met = new Map([...before].filter(([name]) => criterion !== undefined && name !== criterion));
  if (met.size === before.size) return false;
  game.players.progress.set(keyOf(player, advancement), met.size > 0 ? met : undefined);
  return true;
}

/** All criteria are tested before any reward runs. */
export function raiseTrigger(game: Game, trigger: string, player: Entity, event: TriggerEvent = {}): void {
  const listening = advancementsOf(game).listeningFor(trigger);
  if (listening.length === 0) return;
  const subject = { ...event, player };
  const context = contextOf(player);
  const passed = listening.filter(({ advancement, criterion }) => {
    const met = metBy(game, player, advancement);
    return !met.has(criterion.name) && !isDone(advancement, met) && criterion.test?.(subject, context);
  });
  for (const { advancement, criterion } of passed) grant(game, player, advancement, criterion.name);
}

/** For selectors and predicates. Undefined if there is no such advancement. */
export function linkProgressTest(game: Game, id: string, wanted: AdvancementTest): EntityTest | undefined {
  const advancement = advancementsOf(game).files.get(id);
  if (advancement instanceof Failure) return undefined;
  if (typeof wanted === 'boolean')
    return (player) => isDone(advancement, metBy(game, player, advancement)) === wanted;
  const criteria = [...wanted];
  if (!criteria.every(([name]) => advancement.criteria.some((each) => each.name === name))) return undefined;
  return (player) => criteria.every(([name, isMet]) => metBy(game, player, advancement).has(name) === isMet);
}
