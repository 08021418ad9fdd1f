// What blows and deaths mean to players: statistics, triggers, and what is dropped.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { compoundTag, getString, tag } from '#shared/nbt/tag.ts';
import type { Hurt } from '../entities/entities.ts';
import type { Entity } from '../entities/entity.ts';
import { blockOf } from '../entities/hitbox.ts';
import type { DamageSource } from '../entities/lookups.ts';
import { RELATIONS } from '../entities/relations.ts';
import type { Game } from '../game.ts';
import { enchantmentsOf } from '../items/enchantments.ts';
import { CARRIED_SLOTS, spawnItem } from '../items/giving.ts';
import { entitySlot } from '../items/slots.ts';
import { deathDrops } from '../loot/death-drops.ts';
import { statistic } from './players.ts';

const DEATH_LOCATIONS = dataVersionOf('1.19');
const DEATH_PICKUP_DELAY = 40;
/** Statistics count damage in tenths. */
export const TENTHS = 10;

const addOne = (score: number): number => (score + 1) | 0;

export function noteHurt({ players }: Game, { entity, source: damage, dealt, taken }: Hurt): void {
  const event = { entity, damage, dealt, taken };
  if (entity.isPlayer) {
    if (taken > 0 && taken < 2 ** 31)
      players.count(entity, 'custom', 'damage_taken', Math.round(taken * TENTHS));
    players.triggers.raise('entity_hurt_player', entity, event);
  }
  if (damage.attacker?.isPlayer) players.triggers.raise('player_hurt_entity', damage.attacker, event);
}

function creditKill(
  { players, scoreboard }: Game,
  killer: Entity,
  victim: Entity,
  damage: DamageSource,
): void {
  if (victim.isPlayer) {
    players.count(victim, 'killed_by', killer.type.id);
    players.triggers.raise('entity_killed_player', victim, { entity: killer, damage });
  }
  if (!killer.isPlayer || killer === victim) return;
  const colourOf = ({ holder }: Entity): string | undefined =>
    getString(scoreboard.teams.settingsOf(holder), 'TeamColor');
  scoreboard.raise('totalKillCount', killer.holder, addOne);
  if (victim.isPlayer) scoreboard.raise('playerKillCount', killer.holder, addOne);
  scoreboard.raise(`teamkill.${colourOf(victim)}`, killer.holder, addOne);
  scoreboard.raise(`killedByTeam.${colourOf(killer)}`, victim.holder, addOne);
  players.count(killer, 'custom', victim.isPlayer ? 'player_kills' : 'mob_kills');
  players.count(killer, 'killed', victim.type.id);
  players.triggers.raise('player_killed_entity', killer, { entity: victim, damage });
}

function playerDied(
  { players, scoreboard, entities, world, version }: Game,
  player: Entity,
  { type }: DamageSource,
): void {
  const { holder, level } = player;
  world.log({
    type: 'death',
    text: `${holder} died`,
    dimension: level.index,
    pos: blockOf(player),
    data: { player: holder, damage: type },
  });
  scoreboard.raise('deathCount', holder, addOne);
  players.count(player, 'custom', 'deaths');
  for (const name of ['time_since_death', 'time_since_rest'])
    scoreboard.raise(statistic('custom', name), holder, () => 0);
  if (version >= DEATH_LOCATIONS)
    player.set(
      'LastDeathLocation',
      compoundTag({ dimension: tag.string(level.id), pos: tag.intArray(blockOf(player)) }),
    );
  if (players.keepsBelongings(player)) return;
  for (const slot of CARRIED_SLOTS) {
    const found = entitySlot(player, slot);
    if (!found?.stack) continue;
    found.put(undefined);
    if (!enchantmentsOf(found.stack).has('minecraft:vanishing_curse'))
      spawnItem(entities, level, player.pos, found.stack, DEATH_PICKUP_DELAY);
  }
}

export function noteDeath(game: Game, entity: Entity, damage: DamageSource): void {
  const killer = damage.attacker ?? RELATIONS.attacker(entity, game.entities);
  if (entity.isPlayer) playerDied(game, entity, damage);
  else
    for (const stack of deathDrops(game, entity, damage, killer))
      spawnItem(game.entities, entity.level, entity.pos, stack);
  if (killer) creditKill(game, killer, entity, damage);
}
