// Arithmetic as the game's language does it.

export const MIN_INT = -(2 ** 31);
export const MAX_INT = 2 ** 31 - 1;

/** A cast to `int`: towards zero, clamped, and 0 for NaN. */
export function toInt(value: number): number {
  return Math.max(MIN_INT, Math.min(MAX_INT, value)) | 0;
}

/** A cast to `long`, by the same rules. */
export function toLong(value: number): bigint {
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(-(2 ** 63), value)) || 0);
}
