// Time, and what is counted in it.
import { withNamespace } from '#shared/blocks/states.ts';
import {
  compound,
  compoundList,
  compoundTag,
  getCompound,
  getCompounds,
  getNumber,
  getString,
  tag,
  type Compound,
} from '#shared/nbt/tag.ts';
import type { Game } from '../../game/game.ts';
import { functionIn } from '../../game/server/scheduled-functions.ts';
import { OVERWORLD_CLOCK } from '../../game/server/time.ts';
import { compoundsIn, flag, long, summary, type SavedPart } from './part.ts';
import { inFile, inLevel, type Place, type SavedFiles } from './saved-files.ts';

const savedTime = (files: SavedFiles): number => getNumber(files.get(inLevel()), 'Time') ?? 0;

export const gameTime: SavedPart = {
  name: 'time',
  followsTime: true,
  load: (files, { time }) => void (time.gameTime = savedTime(files)),
  entries: ({ time }) => [['time', long(time.gameTime)]],
  save(files, { time }, _changed, before) {
    const passed = time.gameTime - (getNumber(before, 'time') ?? 0);
    files.change(inLevel(), { Time: long(savedTime(files) + passed) });
  },
};

const clockPlace = (files: SavedFiles, ...keys: string[]): Place =>
  inFile(files.dataFile('world_clocks'), ...keys);

export const clocks: SavedPart = {
  name: 'time',
  followsTime: true,
  load(files, { time }) {
    if (!files.apart)
      return time.setClock(OVERWORLD_CLOCK, { ticks: getNumber(files.get(inLevel()), 'DayTime') ?? 0 });
    for (const [id, saved] of compoundsIn(files.get(clockPlace(files)))) {
      const [ticks = 0, rate = 1, paused = 0] = ['total_ticks', 'rate', 'paused'].map((key) =>
        getNumber(saved, key),
      );
      time.setClock(id, { ticks, rate, paused: paused !== 0 });
    }
  },
  entries: ({ time }) =>
    time.clockIds().map((id) => {
      const { ticks, rate, paused } = time.clock(id);
      return [id, compoundTag({ ticks: long(ticks), pace: summary(rate, paused) })];
    }),
  save(files, { time }, changed, before) {
    for (const id of changed.filter((each) => files.apart || each === OVERWORLD_CLOCK)) {
      const { ticks, rate, paused } = time.clock(id);
      const [place, key] = files.apart ? [clockPlace(files, id), 'total_ticks'] : [inLevel(), 'DayTime'];
      // A clock that was never imported, and has only counted the project's ticks, says nothing of the world's.
      const imported = getNumber(files.get(place), key) === getNumber(getCompound(before, id), 'ticks');
      if (imported || ticks !== time.elapsed || !files.get(place)?.has(key))
        files.change(place, { [key]: long(ticks) });
      if (files.apart)
        files.change(place, {
          rate: rate === 1 ? undefined : tag.float(rate),
          paused: paused ? flag(true) : undefined,
        });
    }
  },
};

function weatherForm(files: SavedFiles): { place: Place; clear: string; rain: string; thunder: string } {
  return files.apart
    ? {
        place: inFile(files.dataFile('weather')),
        clear: 'clear_weather_time',
        rain: 'rain_time',
        thunder: 'thunder_time',
      }
    : { place: inLevel(), clear: 'clearWeatherTime', rain: 'rainTime', thunder: 'thunderTime' };
}

export const weather: SavedPart = {
  name: 'weather',
  followsTime: true,
  load(files, game) {
    const form = weatherForm(files);
    const saved = files.get(form.place);
    const kind = !getNumber(saved, 'raining') ? 'clear' : getNumber(saved, 'thundering') ? 'thunder' : 'rain';
    const left = Math.max(kind === 'clear' ? 0 : 1, getNumber(saved, form[kind]) ?? 0);
    game.weather.set(kind, left);
  },
  entries: (game) => [['weather', summary(game.weather.kind, game.weather.ticksLeft)]],
  save(files, { weather: { kind, ticksLeft } }) {
    const form = weatherForm(files);
    const [clear, storm] = kind === 'clear' ? [ticksLeft, 0] : [0, ticksLeft];
    files.change(form.place, {
      raining: flag(kind !== 'clear'),
      thundering: flag(kind === 'thunder'),
      [form.clear]: tag.int(clear),
      [form.rain]: tag.int(storm),
      [form.thunder]: tag.int(storm),
    });
  },
};

const EVENT_KEYS = {
  together: { list: 'ScheduledEvents', id: 'Name', time: 'TriggerTime', callback: 'Callback', type: 'Type' },
  apart: { list: 'events', id: 'id', time: 'trigger_time', callback: 'callback', type: 'type' },
};

const eventKeys = (files: SavedFiles): typeof EVENT_KEYS.apart =>
  EVENT_KEYS[files.apart ? 'apart' : 'together'];
const eventPlace = (files: SavedFiles): Place =>
  files.apart ? inFile(files.dataFile('scheduled_events')) : inLevel();

/** The function's id, or `#` and a tag's. */
function calledBy(event: Compound, files: SavedFiles): string {
  const keys = eventKeys(files);
  const callback = getCompound(event, keys.callback);
  const isTag = getString(callback, keys.type)?.endsWith('function_tag');
  return (isTag ? '#' : '') + withNamespace(getString(callback, keys.id) ?? '');
}

function eventOf(name: string, time: number, files: SavedFiles): Compound {
  const keys = eventKeys(files);
  const type = tag.string(name.startsWith('#') ? 'minecraft:function_tag' : 'minecraft:function');
  return compound({
    [keys.id]: tag.string(name),
    [keys.time]: long(time),
    [keys.callback]: compoundTag({ [keys.type]: type, [keys.id]: tag.string(name.replace('#', '')) }),
  });
}

function pendingCalls({ scheduled }: Game): { name: string; due: number }[] {
  return scheduled.pending().map(({ data, due }) => ({ name: functionIn(data), due }));
}

export const scheduledFunctions: SavedPart = {
  name: 'scheduled functions',
  load(files, { scheduled }) {
    const keys = eventKeys(files);
    for (const event of getCompounds(files.get(eventPlace(files)), keys.list)) {
      const delay = (getNumber(event, keys.time) ?? 0) - savedTime(files);
      scheduled.add(calledBy(event, files), Math.max(1, delay));
    }
  },
  entries: (game) =>
    [...Map.groupBy(pendingCalls(game), ({ name }) => name)].map(([name, calls]) => [
      name,
      summary(calls.map(({ due }) => due)),
    ]),
  save(files, game, changed) {
    const keys = eventKeys(files);
    const kept = getCompounds(files.get(eventPlace(files)), keys.list).filter(
      (event) => !changed.includes(calledBy(event, files)),
    );
    const added = pendingCalls(game)
      .filter(({ name }) => changed.includes(name))
      .map(({ name, due }) => eventOf(name, savedTime(files) + due - game.time.elapsed, files));
    files.change(eventPlace(files), { [keys.list]: compoundList([...kept, ...added]) });
  },
};
