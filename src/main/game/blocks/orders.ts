// The game visits a block's sides in several different orders, and machines depend on each.
import { DOWN, EAST, NORTH, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';

export const NEIGHBOUR_ORDER: readonly Direction[] = [WEST, EAST, DOWN, UP, NORTH, SOUTH];
export const SHAPE_ORDER: readonly Direction[] = [WEST, EAST, NORTH, SOUTH, DOWN, UP];
export const HORIZONTAL_ORDER: readonly Direction[] = [NORTH, EAST, SOUTH, WEST];
