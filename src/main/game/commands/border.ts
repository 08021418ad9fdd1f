import { MAX_COORDINATE } from '#shared/geometry.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import { MAX_BORDER_SIZE, type WorldBorder } from '../server/border.ts';
import { columnOf } from './coordinates.ts';
import type { Linkers } from './linker.ts';

const UNCHANGED = new Failure('Nothing changed: the world border is already so');
const BORDER_EDGE = MAX_COORDINATE - 16;

function resize(border: WorldBorder, size: number, duration: number): Outcome {
  const before = border.sizeNow;
  if (size === before) return UNCHANGED;
  if (size < 1 || size > MAX_BORDER_SIZE)
    return new Failure(`The world border must be from 1 to ${MAX_BORDER_SIZE} blocks wide`);
  border.resize(size, duration);
  return Math.trunc(size - before) || 0;
}

function linkSetting(game: Game, name: Parameters<WorldBorder['get']>[0], value: number): Executable {
  return ({ level }) => {
    const border = game.borderOf(level);
    if (Math.fround(border.get(name)) === Math.fround(value)) return UNCHANGED;
    border.set({ [name]: value });
    return Math.trunc(value);
  };
}

export const borderCommands: Linkers = {
  'worldborder.get':
    (_, game) =>
    ({ level }) =>
      Math.floor(game.borderOf(level).sizeNow + 0.5),
  'worldborder.set':
    ({ size, time }, game) =>
    ({ level }) =>
      resize(game.borderOf(level), size, time),
  'worldborder.add':
    ({ size, time }, game) =>
    ({ level }) => {
      const border = game.borderOf(level);
      return resize(border, border.sizeNow + size, border.ticksLeft + time);
    },
  'worldborder.center':
    ({ pos }, game) =>
    (source) => {
      const border = game.borderOf(source.level);
      const [centerX, centerZ] = columnOf(pos, source).map(Math.fround);
      if (centerX === border.get('centerX') && centerZ === border.get('centerZ')) return UNCHANGED;
      if (Math.max(Math.abs(centerX), Math.abs(centerZ)) > BORDER_EDGE)
        return new Failure(`The world border's centre must be within ${BORDER_EDGE} blocks of the origin`);
      border.set({ centerX, centerZ });
      return 0;
    },
  'worldborder.damage': ({ field, value }, game) =>
    linkSetting(game, field === 'amount' ? 'damagePerBlock' : 'safeZone', value),
  'worldborder.warning.distance': ({ distance }, game) => linkSetting(game, 'warningBlocks', distance),
  'worldborder.warning.time': ({ time }, game) => linkSetting(game, 'warningTime', time),
};
