import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import type { Properties } from '#shared/blocks/states.ts';
import { DIRECTION_NAMES, type Direction, type DirectionName } from '#shared/direction.ts';
import { turnDirection, type Symmetry } from '#shared/editing/symmetries.ts';

const DEGREES_PER_ROTATION = 22.5;
const HANDS = pairs(['left', 'right']);
const ENDS = pairs(['top', 'bottom'], ['upper', 'lower'], ['floor', 'ceiling']);
const BOOLEANS = pairs(['true', 'false']);
/** A rail's shape names its two ends in this order. */
const RAIL_ENDS = ['north', 'south', 'east', 'west'];

function pairs(...list: [string, string][]): Map<string, string> {
  return new Map([...list, ...list.map(([a, b]): [string, string] => [b, a])]);
}

/**
 * Goes by what properties are called and what they hold, so that modded blocks turn too.
 * A value that the block cannot have, such as a hopper that faces up, stays as it was.
 */
export function turnState(
  name: string,
  given: Properties,
  symmetry: Symmetry,
  catalog: BlockCatalog,
): Properties {
  const properties = catalog.complete(name, given);
  const allowed = catalog.get(name)?.properties;
  const turned = { ...properties };
  for (const [key, value] of Object.entries(properties)) {
    const side = turnSide(key, symmetry);
    if (side !== key && Object.hasOwn(properties, side)) {
      turned[side] = value;
    } else {
      const candidate = turnValue(key, value, symmetry);
      if (allowed?.[key]?.includes(candidate) ?? true) turned[key] = candidate;
    }
  }
  return turned;
}

/** Any word but a direction's name comes back as it is. */
function turnSide(word: string, symmetry: Symmetry): string {
  const direction = DIRECTION_NAMES.indexOf(word as DirectionName);
  return direction < 0 ? word : DIRECTION_NAMES[turnDirection(symmetry, direction as Direction)];
}

function turnValue(key: string, value: string, symmetry: Symmetry): string {
  // Dust's `north=up` and the like say how a side is joined, not which way anything points.
  if (DIRECTION_NAMES.includes(key as DirectionName)) return value;
  if (key === 'axis') return turnAxis(value, symmetry);
  if (key === 'rotation' && /^\d+$/.test(value)) {
    return String((symmetry.yaw(Number(value) * DEGREES_PER_ROTATION) / DEGREES_PER_ROTATION) & 15);
  }
  if (key === 'hanging') return (symmetry.upsideDown && BOOLEANS.get(value)) || value;

  const words = value.split('_').map((word) => turnWord(word, symmetry));
  if (key !== 'shape') return words.join('_');
  if (words[0] === 'ascending' && symmetry.upsideDown) return `ascending_${oppositeSide(words[1])}`;
  const isFlatRail = words.every((word) => RAIL_ENDS.includes(word));
  return (isFlatRail ? RAIL_ENDS.filter((end) => words.includes(end)) : words).join('_');
}

function turnWord(word: string, symmetry: Symmetry): string {
  return (
    (symmetry.swapsHands && HANDS.get(word)) ||
    (symmetry.upsideDown && ENDS.get(word)) ||
    turnSide(word, symmetry)
  );
}

function turnAxis(axis: string, { vector }: Symmetry): string {
  const turned = vector([Number(axis === 'x'), Number(axis === 'y'), Number(axis === 'z')]);
  return 'xyz'[turned.findIndex(Boolean)] ?? axis;
}

function oppositeSide(side: string): string {
  return DIRECTION_NAMES[DIRECTION_NAMES.indexOf(side as DirectionName) ^ 1] ?? side;
}
