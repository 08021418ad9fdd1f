import { PARTICLE_TICKS, type Screen } from '#shared/api/players.ts';
import { LruCache } from '#shared/lru-cache.ts';
import { textFromJson } from '#shared/mcfunction/text/parse.ts';
import { spansOf, type Span } from '#shared/mcfunction/text/spans.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import type { LoggedEvent } from '../../../engine/history/records.ts';
import type { Game } from '../../../game/game.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Past } from '../past/past.ts';
import { segmentsOf } from '../past/segments.ts';
import type { TimePoint } from '../past/time-points.ts';
import { bossbarsOf, sidebarOf } from './boards.ts';
import { burstOf, type ParticleData } from './bursts.ts';
import { NOBODY, SentEvents, type ScreenChannel } from './sent-events.ts';
import { titleAt, type TitleData } from './titles.ts';

/** No more of history is looked through: about eight million records. */
const MAX_BATCHES_BACK = 4096;
const ACTION_BAR_TICKS = 60;
const ACTION_BAR_FADE_TICKS = 20;
const CAPTION_TICKS = 60;
const REMEMBERED_TEXTS = 512;

const isActionBar = ({ data }: LoggedEvent): boolean => data?.place === 'actionbar';

const CHANNELS = {
  chat: { types: ['message'], keep: 100 },
  titles: {
    types: ['title', 'title.times', 'title.clear'],
    accepts: (event) => !isActionBar(event),
    keep: 200,
  },
  // Times hold until they are changed, so they may be older than all the titles that are kept.
  times: { types: ['title.times', 'title.clear'], accepts: ({ data }) => data?.action !== 'clear', keep: 1 },
  actionBar: { types: ['title'], accepts: isActionBar, keep: 1 },
  sounds: { types: ['sound'], keep: 16 },
  silences: { types: ['sound.stop'], keep: 16 },
  particles: { types: ['particle'], keep: 512 },
} satisfies Record<string, ScreenChannel>;

interface TextData {
  readonly json?: string;
}

interface SoundData {
  readonly sound: string;
  readonly category: string;
  readonly volume: number;
  readonly pitch: number;
}

/** Works out a player's screen from the events before the playhead, so it is right however the playhead got there. */
export class Screens {
  private readonly past: Past;
  private readonly game: Game;
  private readonly chat: SentEvents<TextData>;
  private readonly titles: SentEvents<TitleData>;
  private readonly times: SentEvents<TitleData>;
  private readonly actionBar: SentEvents<TextData>;
  private readonly sounds: SentEvents<SoundData>;
  private readonly silences: SentEvents<Partial<SoundData>>;
  private readonly texts = new LruCache<string, Span[]>(REMEMBERED_TEXTS);

  constructor(past: Past, game: Game) {
    this.past = past;
    this.game = game;
    this.chat = new SentEvents(past, CHANNELS.chat);
    this.titles = new SentEvents(past, CHANNELS.titles);
    this.times = new SentEvents(past, CHANNELS.times);
    this.actionBar = new SentEvents(past, CHANNELS.actionBar);
    this.sounds = new SentEvents(past, CHANNELS.sounds);
    this.silences = new SentEvents(past, CHANNELS.silences);
  }

  *of(name: string | undefined, { tick: now, position }: TimePoint): Scan<Screen> {
    const { past, game } = this;
    const player = name === undefined ? undefined : game.entities.player(name);
    const boards = { sidebar: sidebarOf(game, player), bossbars: bossbarsOf(game, player) };
    const segments = segmentsOf(past.recording, past.start, position).slice(-MAX_BATCHES_BACK).reverse();
    const latest = <Data>(events: SentEvents<Data>, ticks = Infinity) =>
      events.latest(player?.holder ?? NOBODY, segments, now - ticks + 1);

    const chat = yield* latest(this.chat);
    const titles = yield* latest(this.titles);
    const times = titles.length > 0 ? yield* latest(this.times) : [];
    const title = titleAt(now, [...times.filter(({ record }) => record < titles[0].record), ...titles]);
    const [bar] = yield* latest(this.actionBar, ACTION_BAR_TICKS);
    const sounds = yield* latest(this.sounds, CAPTION_TICKS);
    const silences = yield* latest(this.silences, CAPTION_TICKS);
    // There are too many particles to remember for every batch.
    const particles = yield* latest(new SentEvents<ParticleData>(past, CHANNELS.particles), PARTICLE_TICKS);

    return {
      tick: now,
      ...boards,
      chat: chat.map(({ record, tick, event, data }) => ({
        record,
        age: now - tick,
        text: this.spans(data.json ?? JSON.stringify(event.text)),
      })),
      title: title && { ...title, text: this.spans(title.text), subtitle: this.spans(title.subtitle) },
      actionBar: bar && {
        text: this.spans(bar.data.json),
        opacity: Math.min(1, (bar.tick + ACTION_BAR_TICKS - now) / ACTION_BAR_FADE_TICKS),
      },
      sounds: sounds.map(({ record, tick, data: { sound, category, volume, pitch } }) => ({
        record,
        age: now - tick,
        id: sound,
        category,
        volume,
        pitch,
      })),
      silences: silences.map(({ record, tick, data: { sound, category } }) => ({
        record,
        age: now - tick,
        id: sound,
        category,
      })),
      particles: particles.map((sent) => burstOf(sent, now, past.world)),
    };
  }

  private spans(json = '""'): Span[] {
    return this.texts.getOrCreate(json, () => {
      const parsed = textFromJson(json, this.game.version);
      return spansOf(parsed.ok ? parsed.value : plainText(json));
    });
  }
}
