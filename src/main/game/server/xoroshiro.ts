// xoroshiro128++, by Blackman and Vigna, seeded and drawn from as the game does.
import { md5Of } from '#shared/md5.ts';

export type XoroshiroState = readonly [low: bigint, high: bigint];

const SILVER_RATIO = 0x6a09e667f3bcc909n;
const GOLDEN_RATIO = 0x9e3779b97f4a7c15n;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap((value << bits) | (value >> (64n - bits)));

/** Stafford's 13th mixer, which ends SplitMix64. */
function mix(value: bigint): bigint {
  value = wrap((value ^ (value >> 30n)) * 0xbf58476d1ce4e5b9n);
  value = wrap((value ^ (value >> 27n)) * 0x94d049bb133111ebn);
  return value ^ (value >> 31n);
}

/** With a name, two sequences of one seed differ. */
export function seedXoroshiro(seed: bigint, name?: string): XoroshiroState {
  const low = wrap(seed) ^ SILVER_RATIO;
  const high = wrap(low + GOLDEN_RATIO);
  if (name === undefined) return [mix(low), mix(high)];
  const digest = md5Of(name);
  return [mix(low ^ digest.getBigUint64(0)), mix(high ^ digest.getBigUint64(8))];
}

/** 64 random bits, and the state after them. */
export function stepXoroshiro([low, high]: XoroshiroState): [bits: bigint, next: XoroshiroState] {
  const both = low ^ high;
  return [
    wrap(rotate(wrap(low + high), 17n) + low),
    [wrap(rotate(low, 49n) ^ both ^ (both << 21n)), rotate(both, 28n)],
  ];
}
