// A jukebox gives power while its song plays.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { getNumber, tag, type Tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { ALL_FACES } from '../../../engine/ticking/material.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { recipesOf } from '../../recipes/recipes.ts';
import type { Song } from '../../recipes/songs.ts';
import { storeTags } from '../block-data.ts';
import { inventoriesAt } from '../containers/containers.ts';
import { named, type Family } from '../family.ts';
import { MAX_POWER } from '../power.ts';
import { timed, timerOf } from './timers.ts';

const PLAYED = 'ticks_since_song_started';
const ONE_TIMER_FROM = dataVersionOf('1.21');
const SILENCE_TICKS = 20;

const isOld = (ref: BlockRef): boolean => ref.world.info.dataVersion < ONE_TIMER_FROM;
const long = (value: number): Tag => tag.long(BigInt(value));

function songIn(ref: BlockRef): Song | undefined {
  const [disc] = inventoriesAt(ref)[0].slots;
  return disc && recipesOf(ref).song(disc);
}

/** For how many ticks it has been playing. Undefined while it is silent. */
function playedIn(ref: BlockRef): number | undefined {
  if (!isOld(ref)) return ref.data?.has(PLAYED) ? timerOf(ref, PLAYED) : undefined;
  return getNumber(ref.data, 'IsPlaying')
    ? timerOf(ref, 'TickCount') - timerOf(ref, 'RecordStartTick')
    : undefined;
}

function advanced(ref: BlockRef, ticks: number): Record<string, Tag> {
  const key = isOld(ref) ? 'TickCount' : PLAYED;
  return { [key]: long(timerOf(ref, key) + ticks) };
}

function ticksLeft(ref: BlockRef): number | undefined {
  const [played, song] = [playedIn(ref), songIn(ref)];
  return played !== undefined && song ? song.ticks + SILENCE_TICKS - played : undefined;
}

function setPlaying(ref: BlockRef, playing: boolean): void {
  if (isOld(ref))
    storeTags(ref, {
      IsPlaying: tag.byte(Number(playing)),
      RecordStartTick: long(timerOf(ref, 'TickCount')),
    });
  else storeTags(ref, { [PLAYED]: playing ? long(0) : undefined });
  ref.notify(ref.block);
  ref.notifyComparators();
}

export const jukeboxes: Family = {
  members: named('jukebox'),
  outputs: (jukebox) => (jukebox.is('has_record') ? ALL_FACES : 0),
  signal: (ref) => (ticksLeft(ref) === undefined ? 0 : MAX_POWER),
  reading: (ref) => songIn(ref)?.reading ?? 0,

  use(ref) {
    const [jukebox] = inventoriesAt(ref);
    const [disc] = jukebox.slots;
    if (!disc || !dropStack(ref, disc, [ref.x + 0.5, ref.y + 1.01, ref.z + 0.5])) return false;
    jukebox.put(0, undefined);
    return true;
  },

  ...timed({
    advanced,
    outlook(ref) {
      const left = ticksLeft(ref);
      return left === undefined ? undefined : { ticks: left + 1, pace: 1 };
    },
    turn(ref) {
      const left = ticksLeft(ref);
      if (left === undefined) return;
      if (left > 0) storeTags(ref, advanced(ref, 1));
      else setPlaying(ref, false);
    },
    restocked: (ref) => setPlaying(ref, songIn(ref) !== undefined),
  }),
};
