import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../entities/entity.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { countOr } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { linkEntities, NO_PLAYER } from './targets.ts';

export const namesOf = (players: readonly Entity[]): string[] => players.map(({ holder }) => holder);

/**
 * Shows something to players, and counts them. With no target it is for all. While a project has no players, what is
 * meant for all is still shown, to nobody, so that the editor can play it.
 */
export function linkShowing(
  target: EntityTarget | undefined,
  game: Game,
  show: (players: readonly Entity[], source: Source) => void,
  reaches: (player: Entity, source: Source) => boolean = () => true,
): Executable {
  const select = target ? linkEntities(target, game) : () => game.entities.players();
  const isForAll = !target || (target.kind === 'selector' && target.text === '@a');
  return (source) => {
    const players = select(source).filter((player) => player.isPlayer && reaches(player, source));
    if (players.length > 0 || (isForAll && game.entities.players().length === 0)) show(players, source);
    return countOr(players.length, NO_PLAYER);
  };
}
