/** What a write sets off. The values are the game's own, so that its flags can be passed as they are. */
export type WriteFlags = number;

export const UPDATE_NEIGHBOURS: WriteFlags = 1;
/** The neighbours' shapes are known to be right, so they get no shape update. */
export const KNOWN_SHAPE: WriteFlags = 16;
export const MOVED_BY_PISTON: WriteFlags = 64;
/** Neither the old block's `removed` nor the new one's `arrived` runs, and no update is sent. */
export const SKIP_HOOKS: WriteFlags = 512;

// The game sets these too. The engine does not read them.
const UPDATE_CLIENTS: WriteFlags = 2;
const SUPPRESS_DROPS: WriteFlags = 32;
const SKIP_BLOCK_ENTITY_EFFECTS: WriteFlags = 256;

/** Neighbours get a block update and a shape update. */
export const UPDATE_ALL = UPDATE_CLIENTS | UPDATE_NEIGHBOURS;
/** Neighbours get only a shape update. */
export const UPDATE_SHAPES = UPDATE_CLIENTS;
/** Neighbours get nothing, and only the block's own hooks run. */
export const UPDATE_NONE = UPDATE_CLIENTS | KNOWN_SHAPE;
/** Nothing runs at all, as with `setblock … strict`. */
export const SKIP_SIDE_EFFECTS = UPDATE_NONE | SUPPRESS_DROPS | SKIP_BLOCK_ENTITY_EFFECTS | SKIP_HOOKS;
