/** How much of the world hears of a write. The values are the game's own flags. */
export type WriteFlags = number;

export const UPDATES_NEIGHBOURS: WriteFlags = 1;
export const KNOWN_SHAPE: WriteFlags = 16;
/** A piston is moving the block, which some hooks take into account. */
export const BY_PISTON: WriteFlags = 64;
export const NO_HOOKS: WriteFlags = 512;

/** Neighbours are updated, and recompute their shapes. */
export const LOUD: WriteFlags = 3;
/** Neighbours only recompute their shapes. */
export const QUIET: WriteFlags = 2;
/** Only the block's own hooks run. */
export const SILENT: WriteFlags = 18;
/** Nothing runs at all. */
export const STRICT: WriteFlags = 818;
