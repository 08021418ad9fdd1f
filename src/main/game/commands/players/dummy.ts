// PackTest's command for stand-in players.
import { DIRECTION_NAMES, DIRECTIONS } from '#shared/direction.ts';
import { samePos } from '#shared/geometry.ts';
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { DummyAction } from '#shared/mcfunction/forms/packtest.ts';
import type { Entity } from '../../entities/entity.ts';
import { isInBounds, OUT_OF_BOUNDS } from '../../entities/summon.ts';
import { isTrue, TRUE } from '../../entities/types/field.ts';
import { PLAYER_STATE } from '../../entities/types/player-fields.ts';
import type { Game } from '../../game.ts';
import { mine, useBlock } from '../../players/actions/blocks.ts';
import { attack, useEntity } from '../../players/actions/entities.ts';
import { dropHeld, selectSlot, swapHands, useItem } from '../../players/actions/hands.ts';
import { changeInventory } from '../../players/inventory.ts';
import type { Executable } from '../../runtime/linked.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import { asEdit, loadedPos } from '../blocks/places.ts';
import { positionOf } from '../coordinates.ts';
import type { Linkers } from '../linker.ts';
import { linkEntity } from '../targets.ts';
import { linkPlayer } from './targets.ts';

const NEEDS_NAME = new Failure('A new stand-in player needs a name, and not a selector');
const ALIVE = new Failure('That player is alive');
const DEAD = new Failure('That player is dead: "respawn" brings it back');
const IN_THE_AIR = new Failure('That player is not on the ground');
const UNCHANGED = new Failure('That player is doing so already');

/** It succeeds unless it gives a `Failure`. */
type Act = (player: Entity, source: Source) => unknown;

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

function jump({ players }: Game, player: Entity): Failure | undefined {
  if (!player.is('onGround')) return IN_THE_AIR;
  const [vx, , vz] = player.velocity;
  player.setVelocity(vx, player.attribute('jump_strength'), vz);
  players.count(player, 'custom', 'jump');
  return undefined;
}

function linkAct(action: DummyAction, game: Game): Act {
  switch (action.kind) {
    case 'jump':
      return (player) => jump(game, player);
    case 'sneak':
      return (player) =>
        player.is('crouching') === action.active ? UNCHANGED : player.setFlag('crouching', action.active);
    case 'sprint':
      return (player) =>
        isTrue(player.get(PLAYER_STATE.sprinting)) === action.active
          ? UNCHANGED
          : player.set(PLAYER_STATE.sprinting, action.active ? TRUE : undefined);
    case 'selectslot':
      return (player) =>
        player.number('SelectedItemSlot') === action.slot - 1
          ? UNCHANGED
          : selectSlot(player, action.slot - 1);
    case 'drop':
      return (player) => dropHeld(game, player, action.all);
    case 'use.item':
      return (player) => useItem(game, player);
    case 'use.block':
      return (player, source) => {
        const pos = loadedPos(action.pos, source, game, player.level);
        const face = DIRECTIONS[DIRECTION_NAMES.indexOf(action.direction)];
        return pos instanceof Failure ? pos : useBlock(game, player, positionOf(action.pos, source), face);
      };
    case 'mine':
      return (player, source) => {
        const pos = loadedPos(action.pos, source, game, player.level);
        return pos instanceof Failure ? pos : mine(game, player, pos);
      };
    case 'use.entity':
    case 'attack': {
      const find = linkEntity(action.entity, game);
      const click = action.kind === 'attack' ? attack : useEntity;
      return (player, source) => {
        const entity = find(source);
        return entity instanceof Failure ? entity : click(game, player, entity);
      };
    }
    case 'leave':
      return (player) => game.players.leave(player);
    case 'respawn':
      return (player) => (player.alive ? ALIVE : game.players.respawn(player));
    default:
      return swapHands;
  }
}

export const dummyCommands: Linkers = {
  dummy({ target, action }, game) {
    if (action.kind === 'spawn') return linkSpawn(target, game);
    const find = linkPlayer(target, game);
    const act = linkAct(action, game);
    const needsLife = action.kind !== 'leave' && action.kind !== 'respawn';
    return asEdit((source) => {
      const player = find(source);
      if (player instanceof Failure) return player;
      if (needsLife && !player.alive) return DEAD;
      const outcome = changeInventory(game, player, () => act(player, source));
      return outcome instanceof Failure ? outcome : 1;
    });
  },
};
