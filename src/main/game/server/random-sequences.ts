import { compound, tag } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { World } from '../../engine/world/world.ts';
import type { LevelSettings } from './level-settings.ts';
import { NumbersDocument } from './numbers-document.ts';
import { seedXoroshiro, stepXoroshiro, type XoroshiroState } from './xoroshiro.ts';

export interface RandomSource {
  /** From 0 up to, but not including, `bound`. */
  below(bound: number): number;
  /** From 0 up to 1, in 24 bits. */
  float(): number;
  coin(): boolean;
}

interface Seeding {
  readonly salt: number;
  readonly includeWorldSeed: boolean;
  readonly includeSequenceId: boolean;
}

/** The game's named random sequences, which give the same numbers here as there. */
export class RandomSequences {
  /** By id, each in the form in which the game saves it. */
  readonly states: Documents;
  private readonly world: World;
  private readonly level: LevelSettings;
  private readonly defaults: NumbersDocument<keyof Seeding>;

  constructor(world: World, settings: Documents, level: LevelSettings) {
    this.states = world.addDocuments({ name: 'randomSequences' });
    this.world = world;
    this.level = level;
    this.defaults = new NumbersDocument(settings, 'seeding', {
      salt: 0,
      includeWorldSeed: 1,
      includeSequenceId: 1,
    });
  }

  /** How a sequence is seeded when it is first used. */
  get seeding(): Seeding {
    const { defaults } = this;
    return {
      salt: defaults.get('salt'),
      includeWorldSeed: defaults.get('includeWorldSeed') !== 0,
      includeSequenceId: defaults.get('includeSequenceId') !== 0,
    };
  }

  set seeding({ salt, includeWorldSeed, includeSequenceId }: Seeding) {
    this.defaults.set({ salt, includeWorldSeed: +includeWorldSeed, includeSequenceId: +includeSequenceId });
  }

  /** With no id, it is the world's own generator. */
  source(id?: string): RandomSource {
    if (id !== undefined)
      return {
        below: (bound) => this.below(id, bound),
        float: () => Number(this.draw(id) >> 40n) / 2 ** 24,
        coin: () => (this.draw(id) & 1n) === 1n,
      };
    const { random } = this.world;
    return {
      below: (bound) => random.below(bound),
      float: () => (random.uint32() >>> 8) / 2 ** 24,
      coin: () => random.below(2) === 1,
    };
  }

  reset(id: string, seeding = this.seeding): void {
    this.store(id, this.seeded(id, seeding));
  }

  /** Returns how many there were. */
  clear(): number {
    const ids = this.states.keys();
    for (const id of ids) this.states.set(id, undefined);
    return ids.length;
  }

  /** Lemire's method, which throws away the draws that would favour some numbers. */
  private below(id: string, bound: number): number {
    const size = BigInt(bound);
    const unfair = (2n ** 32n - size) % size;
    for (;;) {
      const scaled = BigInt.asUintN(32, this.draw(id)) * size;
      if (BigInt.asUintN(32, scaled) >= unfair) return Number(scaled >> 32n);
    }
  }

  private draw(id: string): bigint {
    const stored = this.states.get(id)?.get('source');
    const [low, high] =
      stored?.type === 'longArray' && stored.value.length === 2
        ? stored.value
        : this.seeded(id, this.seeding);
    const [bits, next] = stepXoroshiro([BigInt.asUintN(64, low), BigInt.asUintN(64, high)]);
    this.store(id, next);
    return bits;
  }

  private seeded(id: string, { salt, includeWorldSeed, includeSequenceId }: Seeding): XoroshiroState {
    const seed = (includeWorldSeed ? this.level.seed : 0n) ^ BigInt(salt);
    return seedXoroshiro(seed, includeSequenceId ? id : undefined);
  }

  private store(id: string, state: XoroshiroState): void {
    this.states.set(id, compound({ source: tag.longArray(BigInt64Array.from(state)) }));
  }
}
