import type { RandomSource } from './random-sequences.ts';

const MULTIPLIER = 0x5deece66dn;

/** The numbers that `java.util.Random` gives from a seed, as its specification defines them. */
export function legacyRandom(seed: bigint): RandomSource {
  let state = BigInt.asUintN(48, seed ^ MULTIPLIER);
  const next = (bits: number): number => {
    state = BigInt.asUintN(48, state * MULTIPLIER + 11n);
    return Number(state >> BigInt(48 - bits));
  };
  return {
    below(bound) {
      if ((bound & (bound - 1)) === 0) return Math.floor((next(31) / 2 ** 31) * bound);
      for (;;) {
        const drawn = next(31);
        if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
      }
    },
    float: () => next(24) / 2 ** 24,
    coin: () => next(1) === 1,
  };
}
