// A yaw turns a display or an armour stand, but cannot mirror it.
import { mapPos } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import { rotatedBy, rotationOf } from '#shared/nbt/rotations.ts';
import {
  compound,
  getCompound,
  getList,
  getString,
  numberOf,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';

/** The entity's own x, which runs sideways, or its y. */
type OwnAxis = 0 | 1;

const OTHER_SIDES = new Map(
  [
    ['LeftArm', 'RightArm'],
    ['LeftLeg', 'RightLeg'],
    ['mainhand', 'offhand'],
  ].flatMap(
    ([one, other]) =>
      [
        [one, other],
        [other, one],
      ] as const,
  ),
);

const floats = (values: readonly number[]): Tag => tag.list(values.map((value) => tag.float(value + 0)));
const numbersIn = (data: Compound | undefined, key: string): number[] =>
  getList(data, key).map((each) => numberOf(each) ?? 0);

/** Of a turn's angles, quaternion or axis, the part about the mirror's own axis stays. */
function mirrorTurn(parts: readonly number[], axis: OwnAxis): Tag {
  return floats(parts.map((part, place) => (place === axis || place === 3 ? part : -part)));
}

/** Its left and right change places, with what its hands hold. */
export function mirrorStand(stand: Compound): Compound {
  const swapped = (
    key: string,
    change: (data: Compound, part: string) => Tag | undefined,
  ): Tag | undefined => {
    const data = getCompound(stand, key);
    const parts = [...(data?.keys() ?? [])].map((part) => [
      OTHER_SIDES.get(part) ?? part,
      data && change(data, part),
    ]);
    return data && tag.compound(compound(Object.fromEntries(parts)));
  };
  const [main, off = tag.compound(compound({}))] = getList(stand, 'HandItems');
  return withTags(stand, {
    Pose: swapped('Pose', (pose, part) => mirrorTurn(numbersIn(pose, part), 0)),
    equipment: swapped('equipment', (equipment, slot) => equipment.get(slot)),
    HandItems: main ? tag.list([off, main]) : stand.get('HandItems'),
  });
}

const UNCHANGED = compound({
  translation: floats([0, 0, 0]),
  left_rotation: floats([0, 0, 0, 1]),
  scale: floats([1, 1, 1]),
  right_rotation: floats([0, 0, 0, 1]),
});

/**
 * The model is mirrored within its own bounds too, since a negative scale would draw it inside out.
 * An item or a text is centred on its origin, but a block reaches from 0 to 1, and so must move by its own length.
 */
export function mirrorDisplay(display: Compound, axis: OwnAxis): Compound {
  const reach = getString(display, 'id')?.endsWith('block_display') ? 1 : 0;
  const matrix = numbersIn(display, 'transformation');
  if (matrix.length === 16) return withTags(display, { transformation: mirrorMatrix(matrix, axis, reach) });
  const parts = getCompound(display, 'transformation') ?? (reach ? UNCHANGED : undefined);
  const [translation, scale] = ['translation', 'scale'].map((key) => numbersIn(parts, key));
  const [left, right] = ['left_rotation', 'right_rotation'].map((key) => rotationOf(parts?.get(key)));
  if (!parts || !left || !right || translation.length !== 3 || scale.length !== 3) return display;

  const edge: Pos = axis === 0 ? [reach, 0, 0] : [0, reach, 0];
  const drawn = rotatedBy(
    left,
    mapPos(rotatedBy(right, edge), (value, each) => value * scale[each]),
  );
  const mirrored = withTags(parts, {
    translation: floats(drawn.map((value, each) => (translation[each] + value) * (each === axis ? -1 : 1))),
    left_rotation: mirrorTurn(left, axis),
    right_rotation: mirrorTurn(right, axis),
  });
  return withTags(display, { transformation: tag.compound(mirrored) });
}

/** It is 4 by 4, row by row. */
function mirrorMatrix(matrix: readonly number[], axis: OwnAxis, reach: number): Tag {
  return floats(
    matrix.map((value, place) => {
      const [row, column] = [place >> 2, place & 3];
      const moved = column === 3 ? value + reach * matrix[4 * row + axis] : value;
      return (row === axis) === (column === axis) ? moved : -moved;
    }),
  );
}
