import { asCompound, getString } from '#shared/nbt/tag.ts';
import { songSchema } from '#shared/packs/recipe-file.ts';
import { reasonOf } from '#shared/packs/refusals.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import { componentOf, isRemoved } from '../items/components.ts';
import type { Stack } from '../items/stack.ts';
import type { Packs } from '../packs/packs.ts';
import { PackProblem } from '../packs/problems.ts';

export interface Song {
  /** What a comparator reads. */
  readonly reading: number;
  readonly ticks: number;
}

const PLAYABLE = 'minecraft:jukebox_playable';

/** Each song's reading and its seconds. */
const SONGS = new Map(
  Object.entries({
    13: [1, 178],
    cat: [2, 185],
    blocks: [3, 345],
    chirp: [4, 185],
    far: [5, 174],
    mall: [6, 197],
    mellohi: [7, 96],
    stal: [8, 150],
    bounce: [8, 234],
    strad: [9, 188],
    lava_chicken: [9, 134],
    ward: [10, 251],
    tears: [10, 175],
    11: [11, 71],
    creator_music_box: [11, 73],
    wait: [12, 238],
    creator: [12, 176],
    pigstep: [13, 149],
    precipice: [13, 299],
    otherside: [14, 195],
    relic: [14, 218],
    5: [15, 178],
  }),
);

/** The id of the song that an item plays, without `minecraft:`. */
export function songIdOf(disc: Stack): string | undefined {
  if (isRemoved(disc, PLAYABLE)) return undefined;
  const own = componentOf(disc, PLAYABLE);
  const id = own?.type === 'string' ? own.value : getString(asCompound(own), 'song');
  return id?.replace('minecraft:', '') ?? /^music_disc_(.+)/.exec(disc.name)?.[1];
}

export function songNamed(id: string, packs: Packs): Song | undefined {
  const { data } = songSchema.safeParse(packs.json('jukebox_song', id));
  const song = data ? [data.comparator_output, data.length_in_seconds] : SONGS.get(id);
  return song && { reading: song[0], ticks: Math.ceil(Math.fround(song[1] * TICKS_PER_SECOND)) };
}

export function songProblems(packs: Packs): PackProblem[] {
  return packs.resources.idsInPacks('jukebox_song').flatMap((id) => {
    const file = packs.file('jukebox_song', id);
    const json = packs.json('jukebox_song', id);
    const { error } = songSchema.safeParse(json);
    return file && json !== undefined && error ? new PackProblem(file, reasonOf(error)) : [];
  });
}
