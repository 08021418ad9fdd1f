// PackTest's command for stand-in players.
import { samePos } from '#shared/geometry.ts';
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { DummyAction } from '#shared/mcfunction/forms/packtest.ts';
import type { Entity } from '../../entities/entity.ts';
import { isInBounds, OUT_OF_BOUNDS } from '../../entities/summon.ts';
import type { Game } from '../../game.ts';
import type { Executable } from '../../runtime/linked.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import type { Linkers } from '../linker.ts';
import { linkPlayer } from './targets.ts';

const NEEDS_NAME = new Failure('A new stand-in player needs a name, and not a selector');
const ALIVE = new Failure('That player is alive');

type Act = (player: Entity, source: Source) => Failure | void;

function linkSpawn(target: EntityTarget, { entities, players, level: settings }: Game): Executable {
  if (target.kind !== 'name') return () => NEEDS_NAME;
  return (source) => {
    if (entities.player(target.name)) return new Failure(`There is a player ${target.name} already`);
    if (!isInBounds(source.pos)) return OUT_OF_BOUNDS;
    // The server's own commands run at the spawn block's corner.
    const isPlaced = source.level !== settings.spawn.level || !samePos(source.pos, settings.spawn.pos);
    players.join(target.name, isPlaced ? source : undefined);
    return 1;
  };
}

function linkAct(action: DummyAction, game: Game): Act | undefined {
  switch (action.kind) {
    case 'leave':
      return (player) => game.players.leave(player);
    case 'respawn':
      return (player) => (player.alive ? ALIVE : game.players.respawn(player));
    default:
      return undefined;
  }
}

export const dummyCommands: Linkers = {
  dummy({ target, action }, game) {
    if (action.kind === 'spawn') return linkSpawn(target, game);
    const [find, act] = [linkPlayer(target, game), linkAct(action, game)];
    if (!act) return undefined;
    return (source) => {
      const player = find(source);
      return player instanceof Failure ? player : (act(player, source) ?? 1);
    };
  },
};
