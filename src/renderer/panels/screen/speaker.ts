import { stops, type Silence, type Sound } from '#shared/api/players.ts';
import { clamp } from '#shared/clamp.ts';
import { LruCache } from '#shared/lru-cache.ts';
import type { Client } from '../../client/client.ts';

const REMEMBERED_SOUNDS = 64;
const MAX_VOICES = 32;

interface Recording {
  readonly buffer: AudioBuffer;
  readonly volume: number;
  readonly pitch: number;
}

/** Plays the sounds that the user's game has files for. */
export class Speaker {
  private readonly client: Client;
  private readonly recordings = new LruCache<string, Promise<Recording | undefined>>(REMEMBERED_SOUNDS);
  /** A sound has no node while its file is on the way. */
  private readonly voices = new Map<Sound, AudioBufferSourceNode | undefined>();
  private context: AudioContext | undefined;
  private disposed = false;

  constructor(client: Client) {
    this.client = client;
  }

  async play(sound: Sound): Promise<void> {
    if (this.voices.size >= MAX_VOICES) return;
    this.voices.set(sound, undefined);
    // One that cannot be fetched or decoded still has its caption.
    const recording = await this.recordings.getOrCreate(sound.id, () =>
      this.load(sound.id).catch(() => undefined),
    );
    const { context } = this;
    if (!recording || !context || !this.voices.has(sound)) return void this.voices.delete(sound);

    const playbackRate = clamp(sound.pitch * recording.pitch, 0.5, 2);
    const node = new AudioBufferSourceNode(context, { buffer: recording.buffer, playbackRate });
    const gain = new GainNode(context, { gain: Math.min(1, sound.volume * recording.volume) });
    node.connect(gain).connect(context.destination);
    node.onended = () => this.voices.delete(sound);
    node.start();
    this.voices.set(sound, node);
  }

  /** With no `silence`, stops them all. */
  stop(silence?: Silence): void {
    for (const [sound, node] of this.voices) {
      if (silence && !stops(silence, sound)) continue;
      node?.stop();
      this.voices.delete(sound);
    }
  }

  dispose(): void {
    this.disposed = true;
    this.stop();
    void this.context?.close();
  }

  private async load(id: string): Promise<Recording | undefined> {
    const file = await this.client.request('players.sound', { id });
    if (!file || this.disposed) return undefined;
    this.context ??= new AudioContext();
    return { ...file, buffer: await this.context.decodeAudioData(file.bytes.slice().buffer) };
  }
}
