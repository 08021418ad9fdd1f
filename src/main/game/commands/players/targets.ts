import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../../entities/entity.ts';
import type { Game } from '../../game.ts';
import type { Executable, Resolver } from '../../runtime/linked.ts';
import { countOr, Failure } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import { linkEntities, NO_PLAYER } from '../targets.ts';

/** `@s` may be any entity, so it is checked here. */
export function linkPlayers(target: EntityTarget, game: Game): Resolver<readonly Entity[]> {
  const select = linkEntities(target, game);
  return (source) => {
    const players = select(source).filter(({ isPlayer }) => isPlayer);
    return players.length > 0 ? players : NO_PLAYER;
  };
}

export function linkPlayer(target: EntityTarget, game: Game): Resolver<Entity> {
  const select = linkPlayers(target, game);
  return (source) => {
    const players = select(source);
    return players instanceof Failure ? players : players[0];
  };
}

/** Sums what it does to each. Without `ifNone`, a sum of 0 is a success. */
export function linkForPlayers(
  target: EntityTarget,
  game: Game,
  act: (player: Entity, source: Source) => number,
  ifNone?: Failure,
): Executable {
  const select = linkPlayers(target, game);
  return (source) => {
    const players = select(source);
    if (players instanceof Failure) return players;
    const sum = players.reduce((total, player) => total + act(player, source), 0);
    return ifNone ? countOr(sum, ifNone) : sum;
  };
}
