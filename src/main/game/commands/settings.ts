// Game rules, the weather, and the other settings of a world.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { Failure } from '../runtime/outcome.ts';
import { DIFFICULTIES } from '../server/level-settings.ts';
import type { WeatherKind } from '../server/weather.ts';
import { blockPosOf, rotationOf } from './coordinates.ts';
import type { Linkers } from './linker.ts';

/** The least and the most ticks that each lasts, when no duration is given. */
const WEATHER_TICKS: Record<WeatherKind, readonly [number, number]> = {
  clear: [12_000, 180_000],
  rain: [12_000, 24_000],
  thunder: [3600, 15_600],
};

const RANDOM_WEATHER_FROM = dataVersionOf('1.19.4');
const OLD_WEATHER_TICKS = 6000;

export const settingCommands: Linkers = {
  'gamerule.query':
    ({ rule }, { rules }) =>
    () =>
      rule.inverted ? 1 - rules.number(rule.id) : rules.number(rule.id),

  'gamerule.set':
    ({ rule, value }, { rules }) =>
    () => {
      rules.set(rule.id, value);
      return Number(rule.inverted ? !value : value);
    },

  difficulty:
    ({ difficulty }, { level }) =>
    () => {
      if (!difficulty) return DIFFICULTIES.indexOf(level.difficulty);
      if (difficulty === level.difficulty) return new Failure(`The difficulty is already ${difficulty}`);
      level.difficulty = difficulty;
      return 0;
    },

  defaultgamemode:
    ({ mode }, { level }) =>
    () => {
      level.gameMode = mode;
      return 0;
    },

  // They only print.
  help: () => () => 1,
  version: () => () => 1,

  seed:
    (_, { level }) =>
    () =>
      Number(BigInt.asIntN(32, level.seed)),

  setworldspawn:
    ({ pos, rotation }, game) =>
    (source) => {
      game.level.spawn = {
        level: source.level,
        pos: blockPosOf(pos, source),
        ...rotationOf(rotation, source),
      };
      return 1;
    },

  weather({ weather, duration: given }, game) {
    const duration = given ?? (game.version < RANDOM_WEATHER_FROM ? OLD_WEATHER_TICKS : undefined);
    const [least, most] = WEATHER_TICKS[weather];
    return () => {
      game.weather.set(weather, duration || least + game.world.random.below(most - least + 1));
      return duration ?? -1;
    };
  },
};
