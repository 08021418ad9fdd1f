const MULTIPLIER = 0x5deece66dn;

/** The floats that `java.util.Random` gives from a seed, as its specification defines them. */
export function legacyFloats(seed: number): () => number {
  let state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
  return () => {
    state = BigInt.asUintN(48, state * MULTIPLIER + 11n);
    return Number(state >> 24n) / 2 ** 24;
  };
}
