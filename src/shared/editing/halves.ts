import type { Properties } from '../blocks/states.ts';
import { DIRECTION_NAMES, opposite, stepOf, type Direction, type DirectionName } from '../direction.ts';
import type { Pos } from '../geometry.ts';

interface OtherHalf {
  readonly offset: Pos;
  /** Those in which it differs. */
  readonly properties: Properties;
}

/** For doors, beds and tall plants. */
export function otherHalfOf({
  properties: { half, part, facing },
}: {
  readonly properties: Properties;
}): OtherHalf | undefined {
  if (half === 'lower') return { offset: [0, 1, 0], properties: { half: 'upper' } };
  if (half === 'upper') return { offset: [0, -1, 0], properties: { half: 'lower' } };
  if (!DIRECTION_NAMES.includes(facing as DirectionName)) return undefined;
  const toHead = DIRECTION_NAMES.indexOf(facing as DirectionName) as Direction;
  if (part === 'foot') return { offset: stepOf(toHead), properties: { part: 'head' } };
  if (part === 'head') return { offset: stepOf(opposite(toHead)), properties: { part: 'foot' } };
  return undefined;
}
