import { GAME_MODES, type GameMode } from '#shared/mcfunction/arguments/selector-types.ts';
import { asCompound, getNumber, tag } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';
import { abilitiesOf } from '../entities/types/player-fields.ts';

export const gameModeOf = (player: Entity): GameMode => GAME_MODES[player.number('playerGameType')];

export function hasAbility(
  player: Entity,
  name: 'flying' | 'instabuild' | 'invulnerable' | 'mayBuild',
): boolean {
  return getNumber(asCompound(player.get('abilities')), name) === 1;
}

/** Returns whether that was a change. */
export function setGameMode(player: Entity, mode: GameMode): boolean {
  const previous = gameModeOf(player);
  if (mode === previous) return false;
  player.set('previousPlayerGameType', tag.int(GAME_MODES.indexOf(previous)));
  player.set('playerGameType', tag.int(GAME_MODES.indexOf(mode)));
  player.set('abilities', abilitiesOf(mode, hasAbility(player, 'flying')));
  if (mode === 'spectator' && player.vehicle) player.ride(undefined);
  return true;
}
