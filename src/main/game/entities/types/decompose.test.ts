import fc from 'fast-check';
import { Matrix4, Quaternion, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { decompose } from './decompose.ts';

it('gives parts whose product is the matrix, even a flat or mirrored one', () => {
  const entry = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10),
  );
  fc.assert(
    fc.property(fc.array(entry, { minLength: 12, maxLength: 12 }), (rows) => {
      const matrix = [...rows, 0, 0, 0, 1];
      const { translation, left, scale, right } = decompose(matrix);
      const product = new Matrix4()
        .compose(new Vector3(...translation), new Quaternion(...left), new Vector3(...scale))
        .multiply(new Matrix4().makeRotationFromQuaternion(new Quaternion(...right)));
      product.transpose().elements.forEach((value, at) => expect(value).toBeCloseTo(matrix[at], 5));
    }),
    { seed: 1, numRuns: 500 },
  );
});
