// Splits an affine matrix into a rotation, a scale, another rotation and a translation: its singular value
// decomposition. There are several, and the game approximates one, so its parts may differ though their product agrees.
import { magnitude } from '../../trigonometry.ts';

/** x, y, z, w */
export type Quaternion = readonly number[];
type Vector = readonly number[];

export interface Transformation {
  readonly translation: Vector;
  readonly left: Quaternion;
  readonly scale: Vector;
  readonly right: Quaternion;
}

const AXES = [0, 1, 2];
const UNITS: Vector[] = AXES.map((axis) => AXES.map((other) => Number(axis === other)));
const PAIRS = [
  [0, 1],
  [0, 2],
  [1, 2],
];
const SWEEPS = 12;
const TINY = 1e-12;

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const mix = (a: Vector, p: number, b: Vector, q: number): Vector =>
  AXES.map((axis) => a[axis] * p + b[axis] * q);
const normalised = (a: Vector): Vector => a.map((part) => part / magnitude(a));
const cross = (a: Vector, b: Vector): Vector =>
  AXES.map((axis) => a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3]);

/** The matrix is 4 by 4, row by row. */
export function decompose(matrix: readonly number[]): Transformation {
  const column = (index: number): Vector => AXES.map((row) => matrix[4 * row + index] / matrix[15]);
  const columns = AXES.map(column);
  const turn = [...UNITS];
  for (let sweep = 0; sweep < SWEEPS; sweep++) for (const [p, q] of PAIRS) squareUp(columns, turn, p, q);

  const frame = frameOf(columns);
  const [x, y, z, w] = quaternionOf(turn);
  return {
    translation: column(3),
    left: quaternionOf(frame),
    scale: AXES.map((axis) => dot(columns[axis], frame[axis])),
    right: [0 - x, 0 - y, 0 - z, w],
  };
}

/** Turns two columns until they are at right angles, and `turn` with them: one step of Jacobi's method. */
function squareUp(columns: Vector[], turn: Vector[], p: number, q: number): void {
  const overlap = dot(columns[p], columns[q]);
  if (Math.abs(overlap) <= TINY * magnitude(columns[p]) * magnitude(columns[q])) return;
  const ratio = (dot(columns[q], columns[q]) - dot(columns[p], columns[p])) / (2 * overlap);
  const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
  const cosine = 1 / Math.sqrt(1 + tangent * tangent);
  const sine = cosine * tangent;
  for (const set of [columns, turn])
    [set[p], set[q]] = [mix(set[p], cosine, set[q], -sine), mix(set[p], sine, set[q], cosine)];
}

/** A right-handed frame along the columns, made up where one has no length. */
function frameOf(columns: readonly Vector[]): Vector[] {
  const [first, second, third] = AXES.toSorted((a, b) => magnitude(columns[b]) - magnitude(columns[a]));
  const frame = [...UNITS];
  if (magnitude(columns[first]) > TINY) frame[first] = normalised(columns[first]);
  const across = [columns[second], UNITS[second], UNITS[third]]
    .map((candidate) => mix(candidate, 1, frame[first], -dot(candidate, frame[first])))
    .find((candidate) => magnitude(candidate) > 1e-7);
  if (across) frame[second] = normalised(across);
  frame[third] = cross(frame[(third + 1) % 3], frame[(third + 2) % 3]);
  return frame;
}

/** Of a rotation that is given by its columns. Each row below is the quaternion times one of its own parts. */
function quaternionOf([[xx, yx, zx], [xy, yy, zy], [xz, yz, zz]]: readonly Vector[]): Quaternion {
  const multiples = [
    [1 + xx - yy - zz, xy + yx, xz + zx, zy - yz],
    [xy + yx, 1 - xx + yy - zz, yz + zy, xz - zx],
    [xz + zx, yz + zy, 1 - xx - yy + zz, yx - xy],
    [zy - yz, xz - zx, yx - xy, 1 + xx + yy + zz],
  ];
  const largest = [0, 1, 2].reduce(
    (best, part) => (multiples[part][part] > multiples[best][best] ? part : best),
    3,
  );
  return multiples[largest].map((part) => part / (2 * Math.sqrt(multiples[largest][largest])) + 0);
}
