// The DataVersions at which the game's files changed their form.
import { LAST_NUMERIC_VERSION } from '#shared/blocks/numeric.ts';

export const VERSION = {
  /** 1.8.9, which stands for all that came before DataVersions. */
  unnumbered: 95,
  lastNumeric: LAST_NUMERIC_VERSION,
  /** Blocks go by name and not by number. */
  flattened: 1451,
  firstNamedRelease: 1519,
  /** The game works out missing light. */
  relights: 1901,
  /** Biomes have three dimensions, and a large chunk can have a file of its own. */
  cubicBiomes: 2203,
  externalChunks: 2203,
  /** An index no longer spans two longs. */
  paddedIndices: 2527,
  dimensionSettings: 2550,
  entityRegions: 2681,
  tallWorld: 2834,
  /** Chunks lose their `Level` wrapper. */
  flatChunks: 2844,
  structureSets: 2970,
  /** A generator no longer has a seed of its own. */
  oneSeed: 3105,
  namespacedStatus: 3450,
  itemComponents: 3837,
  spawnCompound: 4554,
  /** Every dimension is under `dimensions/`. */
  dimensionFolders: 4772,
  shortPalettes: 5006,
  newestWritable: 5023,
} as const;
