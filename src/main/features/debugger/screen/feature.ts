import type { playerRequests, PlayerView } from '#shared/api/players.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import { entitySlot } from '../../../game/items/slots.ts';
import { gameModeOf } from '../../../game/players/game-mode.ts';
import type { Feature } from '../../../project/feature.ts';
import { itemIn } from '../../view/figures/contents.ts';
import type { Debugger } from '../debugger.ts';
import { openGameSounds, type GameSounds } from './game-sounds.ts';
import { Screens } from './screens.ts';

const HOTBAR_SLOTS = 9;

function viewOf(player: Entity): PlayerView {
  const { holder: name, id, level, pos, eyeHeight, yaw, pitch, alive } = player;
  const hotbar = Array.from(
    { length: HOTBAR_SLOTS },
    (_, slot) => itemIn(entitySlot(player, slot)?.stack?.nbt) ?? null,
  );
  const selectedSlot = player.number('SelectedItemSlot');
  return {
    name,
    id,
    dimension: level.id,
    pos,
    eyeHeight,
    yaw,
    pitch,
    alive,
    gameMode: gameModeOf(player),
    hotbar,
    selectedSlot,
  };
}

/** What stand-in players would see and hear. */
export function screenFeature({ workspace, past }: Debugger): Feature<typeof playerRequests> {
  const { game } = workspace;
  const screens = new Screens(past, game);
  let sounds: GameSounds | undefined;
  return {
    requests: {
      'players.list': () => game.entities.players().map(viewOf),
      'players.screen': ({ player }) =>
        past.readInSlices(() => screens.of(player, { tick: workspace.status.tick, position: past.upTo() })),
      'players.sound': ({ id }) => (sounds ??= openGameSounds())(id) ?? null,
    },
  };
}
