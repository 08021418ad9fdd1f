// A display's transformation is given in four parts or as a matrix, and is always saved in parts.
import { rotationOf } from '#shared/nbt/rotations.ts';
import { compoundTag, type Tag } from '#shared/nbt/tag.ts';
import { decompose, type Quaternion, type Transformation } from './decompose.ts';
import { floats, numbersIn, type Field } from './field.ts';

const UNTURNED: Quaternion = [0, 0, 0, 1];

export const transformation: Field = {
  fallback: saved({ translation: [0, 0, 0], left: UNTURNED, scale: [1, 1, 1], right: UNTURNED }),
  read(given) {
    const matrix = numbersIn(given, 16);
    const parts = matrix ? decompose(matrix.map(Math.fround)) : partsOf(given);
    return parts && saved(parts);
  },
};

function saved({ translation, left, scale, right }: Transformation): Tag {
  return compoundTag({
    translation: floats(translation),
    left_rotation: floats(left),
    scale: floats(scale),
    right_rotation: floats(right),
  });
}

/** The game takes all four or none. */
function partsOf(given: Tag): Transformation | undefined {
  if (given.type !== 'compound') return undefined;
  const [translation, scale] = ['translation', 'scale'].map((key) => numbersIn(given.value.get(key), 3));
  const [left, right] = ['left_rotation', 'right_rotation'].map((key) => rotationOf(given.value.get(key)));
  return translation && scale && left && right && { translation, left, scale, right };
}
