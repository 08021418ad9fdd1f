// A player has a level, and the fraction of the way to the next, as a float.
import { clamp } from '#shared/clamp.ts';
import { MAX_INT, toInt } from '#shared/java-numbers.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';

const f = Math.fround;

function costOf(level: number): number {
  return level >= 30 ? 9 * level - 158 : level >= 15 ? 5 * level - 38 : 2 * level + 7;
}

const nextCost = (player: Entity): number => costOf(player.number('XpLevel'));

/** Those gained since its last level. */
export const pointsOf = (player: Entity): number => Math.floor(f(player.number('XpP') * nextCost(player)));

/** Returns false if they would reach the next level. */
export function setPoints(player: Entity, points: number): boolean {
  if (points >= nextCost(player)) return false;
  player.set('XpP', tag.float(points / nextCost(player)));
  return true;
}

export function addLevels(player: Entity, levels: number): void {
  const level = player.number('XpLevel') + levels;
  player.set('XpLevel', tag.int(clamp(level, 0, MAX_INT)));
  if (level < 0) for (const key of ['XpP', 'XpTotal']) player.set(key, undefined);
}

export function addPoints(player: Entity, points: number): void {
  let level = player.number('XpLevel');
  let progress = f(player.number('XpP') + f(points / costOf(level)));
  while (progress < 0 && level > 0) progress = f(1 + f(f(progress * costOf(level)) / costOf(--level)));
  while (progress >= 1) progress = f(f(f(progress - 1) * costOf(level)) / costOf(++level));
  player.set('Score', tag.int(toInt(player.number('Score') + points)));
  player.set('XpTotal', tag.int(progress < 0 ? 0 : clamp(player.number('XpTotal') + points, 0, MAX_INT)));
  player.set('XpLevel', tag.int(level));
  player.set('XpP', tag.float(Math.max(progress, 0)));
}
