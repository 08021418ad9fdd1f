// Rotations as a display's transformation gives them.
import type { Pos } from '../geometry.ts';
import { getNumber, numberOf, type Tag } from './tag.ts';

const SERIES_TERMS = 24;

function numbersIn(given: Tag | undefined, length: number): number[] | undefined {
  const numbers = given?.type === 'list' ? given.value.flatMap((each) => numberOf(each) ?? []) : [];
  return numbers.length === length ? numbers : undefined;
}

/** As a quaternion (x, y, z, w), from one or from an angle in radians about an axis. */
export function rotationOf(given: Tag | undefined): readonly number[] | undefined {
  if (given?.type !== 'compound') return numbersIn(given, 4);
  const [angle, axis] = [getNumber(given.value, 'angle'), numbersIn(given.value.get('axis'), 3)];
  if (angle === undefined || !axis) return undefined;
  const [cosine, sine] = cosineAndSine(Math.fround(angle) / 2);
  return [...axis.map((part) => Math.fround(part) * Math.fround(sine)), cosine];
}

/** As in the game, a quaternion that is not of length 1 scales too. */
export function rotatedBy([x, y, z, w]: readonly number[], [a, b, c]: Pos): Pos {
  const [square, along] = [w * w - x * x - y * y - z * z, 2 * (x * a + y * b + z * c)];
  return [
    square * a + along * x + 2 * w * (y * c - z * b),
    square * b + along * y + 2 * w * (z * a - x * c),
    square * c + along * z + 2 * w * (x * b - y * a),
  ];
}

/** By their series, since the host's own may differ from machine to machine. */
function cosineAndSine(radians: number): [number, number] {
  const angle = radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI));
  const sums: [number, number] = [0, 0];
  for (let power = 0, term = 1; power < SERIES_TERMS; term *= angle / ++power)
    sums[power & 1] += power & 2 ? -term : term;
  return sums;
}
