// In memory a record is twelve integers, so that making one allocates nothing.
export const STRIDE = 12;
/** The kind's id, and above `KIND_BITS` the line's place in its batch's list, from 1. */
export const HEAD = 0;
/** How far back the cause is; 0 for none. */
export const CAUSE = 1;
/** Where its attached objects begin in its batch's list. */
export const OBJECTS = 2;
export const DIMENSION = 3;
export const X = 4;
export const Y = 5;
export const Z = 6;
export const VALUES = 7;
export const MAX_VALUES = STRIDE - VALUES;

export const KIND_BITS = 8;
export const KIND_MASK = 2 ** KIND_BITS - 1;
