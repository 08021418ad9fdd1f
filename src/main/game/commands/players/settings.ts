// A player's game mode, experience and spawn point.
import { clamp } from '#shared/clamp.ts';
import { tag } from '#shared/nbt/tag.ts';
import { teleport } from '../../entities/riding.ts';
import { addLevels, addPoints, pointsOf, setPoints } from '../../players/experience.ts';
import { gameModeOf, setGameMode } from '../../players/game-mode.ts';
import { setSpawnPoint } from '../../players/spawn-point.ts';
import { Failure } from '../../runtime/outcome.ts';
import { wrapDegrees } from '../../trigonometry.ts';
import { blockPosOf, rotationOf } from '../coordinates.ts';
import type { Linkers } from '../linker.ts';
import { linkEntity, NO_ENTITY } from '../targets.ts';
import { linkForPlayers, linkPlayer } from './targets.ts';

const TOO_MANY_POINTS = new Failure('That is more points than the level holds');
const NOT_A_SPECTATOR = new Failure('That player is not in spectator mode');
const OWN_EYES = new Failure('A player cannot spectate itself');

export const playerSettingCommands: Linkers = {
  gamemode: ({ mode, targets }, game) =>
    linkForPlayers(targets, game, (player) => Number(setGameMode(player, mode))),

  'experience.add': ({ targets, amount, unit }, game) =>
    linkForPlayers(targets, game, (player) => {
      (unit === 'levels' ? addLevels : addPoints)(player, amount);
      return 1;
    }),
  'experience.set': ({ targets, amount, unit }, game) =>
    linkForPlayers(
      targets,
      game,
      (player) => {
        if (unit === 'points') return Number(setPoints(player, amount));
        player.set('XpLevel', tag.int(amount));
        return 1;
      },
      TOO_MANY_POINTS,
    ),
  'experience.query'({ target, unit }, game) {
    const find = linkPlayer(target, game);
    return (source) => {
      const player = find(source);
      if (player instanceof Failure) return player;
      return unit === 'levels' ? player.number('XpLevel') : pointsOf(player);
    };
  },

  spawnpoint: ({ targets, pos, rotation }, game) =>
    linkForPlayers(targets, game, (player, source) => {
      const { yaw, pitch } = rotationOf(rotation, source);
      const facing = { yaw: wrapDegrees(yaw), pitch: clamp(pitch, -90, 90) };
      setSpawnPoint(player, { level: source.level, pos: blockPosOf(pos, source), ...facing });
      return 1;
    }),

  // A stand-in has no camera: it goes to its target, and does not follow it.
  spectate({ target, player: watcher }, game) {
    const findPlayer = linkPlayer(watcher, game);
    const findTarget = target && linkEntity(target, game);
    return (source) => {
      const player = findPlayer(source);
      const watched = findTarget?.(source);
      if (player instanceof Failure || watched instanceof Failure) return NO_ENTITY;
      if (watched === player) return OWN_EYES;
      if (gameModeOf(player) !== 'spectator') return NOT_A_SPECTATOR;
      if (watched) teleport(player, watched.level, watched.pos);
      return 1;
    };
  },

  list: (_, game) => () => game.entities.players().length,
  kick: ({ targets }, game) =>
    linkForPlayers(targets, game, (player) => {
      game.players.leave(player);
      return 1;
    }),
};
