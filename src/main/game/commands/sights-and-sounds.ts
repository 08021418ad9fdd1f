import type { Pos } from '#shared/geometry.ts';
import type { Coordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import { printCompound, printSnbt } from '#shared/nbt/snbt.ts';
import { short } from '#shared/wording.ts';
import type { Entity } from '../entities/entity.ts';
import type { Source } from '../runtime/source.ts';
import { linkShowing, namesOf } from './audience.ts';
import { blockPosOf, positionOf } from './coordinates.ts';
import type { Linkers } from './linker.ts';

/** In blocks. A sound's range grows with a volume above 1. */
const RANGES = { sound: 16, normal: 32, force: 512 };

function within(range: number, pos: Coordinates): (player: Entity, source: Source) => boolean {
  return (player, source) => {
    const [x, y, z] = positionOf(pos, source);
    return (
      player.level === source.level &&
      (player.x - x) ** 2 + (player.y - y) ** 2 + (player.z - z) ** 2 <= range ** 2
    );
  };
}

/** To a hundredth of a block, which is as much as shows, and far shorter to store. */
function exactly(pos: Coordinates, source: Source): Pos {
  const [x, y, z] = positionOf(pos, source).map((each) => Math.round(each * 100) / 100);
  return [x, y, z];
}

export const sightAndSoundCommands: Linkers = {
  playsound: ({ sound, category, targets, pos, volume, pitch, minVolume }, game) =>
    linkShowing(
      targets,
      game,
      (players, source) =>
        game.world.log({
          type: 'sound',
          text: short(sound),
          dimension: source.level.index,
          pos: blockPosOf(pos, source),
          data: { to: namesOf(players), sound, category, volume, pitch },
        }),
      within(minVolume > 0 ? Infinity : RANGES.sound * Math.max(1, volume), pos),
    ),
  stopsound: ({ targets, category, sound }, game) =>
    linkShowing(targets, game, (players) =>
      game.world.log({
        type: 'sound.stop',
        text: `Stopped ${sound ? short(sound) : `all ${category ? `${category} ` : ''}sounds`}`,
        data: { to: namesOf(players), sound, category },
      }),
    ),

  particle({ particle, pos, spread, mode, viewers }, game) {
    const options = particle.options.size > 0 ? printCompound(particle.options) : undefined;
    return linkShowing(
      viewers,
      game,
      (players, source) =>
        game.world.log({
          type: 'particle',
          text: short(particle.id),
          dimension: source.level.index,
          pos: blockPosOf(pos, source),
          data: {
            to: namesOf(players),
            at: exactly(pos, source),
            options,
            ...(spread && { ...spread, delta: exactly(spread.delta, { ...source, pos: [0, 0, 0] }) }),
          },
        }),
      within(RANGES[mode], pos),
    );
  },

  'dialog.show': ({ targets, dialog }, game) =>
    linkShowing(targets, game, (players) =>
      game.world.log({
        type: 'dialog',
        text: dialog.kind === 'id' ? dialog.id : printSnbt(dialog.value),
        data: { to: namesOf(players) },
      }),
    ),
  'dialog.clear': ({ targets }, game) =>
    linkShowing(targets, game, (players) =>
      game.world.log({ type: 'dialog.clear', text: 'Dialog closed', data: { to: namesOf(players) } }),
    ),
};
