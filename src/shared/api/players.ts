// Stand-in players, and what they would see and hear.
import type { Pos } from '../geometry.ts';
import type { Span } from '../mcfunction/text/spans.ts';
import { gameNameSchema } from './debugging/fields.ts';
import { query } from './define.ts';
import type { ItemView } from './figures.ts';

export interface PlayerView {
  readonly name: string;
  /** Its id as an entity. */
  readonly id: string;
  readonly dimension: string;
  readonly pos: Pos;
  readonly eyeHeight: number;
  /** In degrees, as the game has them. */
  readonly yaw: number;
  readonly pitch: number;
  readonly alive: boolean;
  readonly gameMode: string;
  readonly hotbar: readonly (ItemView | null)[];
  readonly selectedSlot: number;
}

/** Something that was sent to a player. */
interface Sent {
  readonly record: number;
  /** In ticks. */
  readonly age: number;
}

export interface ChatLine extends Sent {
  readonly text: readonly Span[];
}

export interface Sidebar {
  readonly title: readonly Span[];
  readonly lines: readonly { readonly name: readonly Span[]; readonly score: readonly Span[] }[];
}

export interface Bossbar {
  readonly id: string;
  readonly name: readonly Span[];
  readonly color: string;
  /** From 0 to 1. */
  readonly progress: number;
  /** How many parts its notches cut it into. */
  readonly parts: number;
}

export interface Sound extends Sent {
  readonly id: string;
  readonly category: string;
  readonly volume: number;
  readonly pitch: number;
}

/** A `stopsound`. */
export interface Silence extends Sent {
  readonly id?: string;
  readonly category?: string;
}

export function stops({ record, id, category }: Silence, sound: Sound): boolean {
  return (
    record > sound.record && (id ?? sound.id) === sound.id && (category ?? sound.category) === sound.category
  );
}

/** What one `particle` command made. */
export interface Burst extends Sent {
  readonly id: string;
  readonly dimension: string;
  readonly at: Pos;
  /** How far they spread. With a count of 0 there is one, and this is its direction. */
  readonly delta: Pos;
  readonly speed: number;
  readonly count: number;
  /** As `#rrggbb`, where the command gives one. */
  readonly color?: string;
}

/** A burst is shown for so many ticks. */
export const PARTICLE_TICKS = 20;

export interface Screen {
  readonly tick: number;
  /** Oldest first, as are sounds and particles. */
  readonly chat: readonly ChatLine[];
  readonly title?: {
    readonly text: readonly Span[];
    readonly subtitle: readonly Span[];
    readonly opacity: number;
  };
  readonly actionBar?: { readonly text: readonly Span[]; readonly opacity: number };
  readonly sidebar?: Sidebar;
  readonly bossbars: readonly Bossbar[];
  readonly sounds: readonly Sound[];
  readonly silences: readonly Silence[];
  readonly particles: readonly Burst[];
}

export interface SoundFile {
  /** Ogg Vorbis. */
  readonly bytes: Uint8Array;
  readonly volume: number;
  readonly pitch: number;
}

export const playerRequests = {
  /** In the order in which they joined. Follows the topic `entities`. */
  'players.list': query({}).returns<PlayerView[]>(),
  /** At the playhead. With no player, what is meant for all. Follows the topics `history` and `stop`. */
  'players.screen': query({ player: gameNameSchema.optional() }).returns<Screen>(),
  /** From the user's own game, or null. */
  'players.sound': query({ id: gameNameSchema }).returns<SoundFile | null>(),
};
