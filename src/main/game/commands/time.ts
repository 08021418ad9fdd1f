import { dataVersionOf } from '#shared/blocks/versions.ts';
import { MAX_INT } from '#shared/java-numbers.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import { OVERWORLD_CLOCK, TICKS_PER_DAY, type ClockState } from '../server/time.ts';
import type { Linkers } from './linker.ts';

const SEVERAL_CLOCKS_FROM = dataVersionOf('26.1');

const MARKERS = new Map(
  Object.entries({
    day: 1000,
    noon: 6000,
    night: 13_000,
    midnight: 18_000,
    wake_up_from_sleep: 0,
    roll_village_siege: 18_000,
  }).map(([name, time]) => [`minecraft:${name}`, time]),
);

/** How many ticks each of the game's timelines takes to repeat. */
const PERIODS = new Map([
  ['minecraft:day', TICKS_PER_DAY],
  ['minecraft:moon', 8 * TICKS_PER_DAY],
  ['minecraft:villager_schedule', TICKS_PER_DAY],
]);

function withClock(
  named: string | undefined,
  game: Game,
  act: (clock: ClockState, id: string) => Outcome,
): Executable {
  const several = game.version >= SEVERAL_CLOCKS_FROM;
  return ({ level }) => {
    if (several && !named && level.id === 'minecraft:the_nether')
      return new Failure(`${level.id} has no clock`);
    const id = named ?? (several && level.id === 'minecraft:the_end' ? level.id : OVERWORLD_CLOCK);
    return act(game.time.clock(id), id);
  };
}

function linkSetting(clock: string | undefined, game: Game, newTime: (ticks: number) => number): Executable {
  return withClock(clock, game, (before, id) => {
    const ticks = Math.max(0, newTime(before.ticks));
    game.time.setClock(id, { ticks });
    return ticks % (game.version >= SEVERAL_CLOCKS_FROM ? MAX_INT : TICKS_PER_DAY);
  });
}

export const timeCommands: Linkers = {
  'time.set': ({ clock, time }, game) => linkSetting(clock, game, () => time),
  'time.add': ({ clock, time }, game) => linkSetting(clock, game, (ticks) => ticks + time),
  'time.set.marker'({ clock, marker }, game) {
    const time = MARKERS.get(marker);
    if (time === undefined) return undefined;
    // It moves on to the next time that the marker comes round.
    return linkSetting(
      clock,
      game,
      (ticks) => ticks + TICKS_PER_DAY - ((ticks + TICKS_PER_DAY - time) % TICKS_PER_DAY),
    );
  },
  'time.pause': ({ clock, paused }, game) =>
    withClock(clock, game, (_, id) => {
      game.time.setClock(id, { paused });
      return 1;
    }),
  'time.rate': ({ clock, rate }, game) =>
    withClock(clock, game, (_, id) => {
      game.time.setClock(id, { rate });
      return 1;
    }),
  'time.query.gametime':
    (_, { time }) =>
    () =>
      time.gameTime % MAX_INT,
  'time.query.time': ({ clock }, game) => withClock(clock, game, ({ ticks }) => ticks % MAX_INT),
  'time.query.timeline'({ clock, timeline, repetition }, game) {
    const period = PERIODS.get(timeline);
    if (period === undefined) return undefined;
    return withClock(clock, game, ({ ticks }) =>
      repetition ? Math.floor(ticks / period) % MAX_INT : ticks % period,
    );
  },
};
