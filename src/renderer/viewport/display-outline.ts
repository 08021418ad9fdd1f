import { Euler, MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import type { DisplayPose } from '#shared/api/editing.ts';
import type { Pos } from '#shared/geometry.ts';

/** One line that takes in every edge of a box, whose corners have x in the lowest bit, then y, then z. */
const AROUND_A_BOX = [0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4];

/** The cube that a block or an item display fills, after its transformation. */
export function displayOutline(pos: Pos, pose: DisplayPose): Pos[] {
  const { centred, yaw, pitch, translation, left, scale, right } = pose;
  const turn = (parts: readonly number[]): Quaternion => new Quaternion().fromArray(parts);
  const matrix = new Matrix4()
    .makeRotationFromEuler(new Euler(MathUtils.degToRad(pitch), MathUtils.degToRad(-yaw), 0, 'YXZ'))
    .setPosition(...pos)
    .multiply(new Matrix4().compose(new Vector3(...translation), turn(left), new Vector3(...scale)))
    .multiply(new Matrix4().makeRotationFromQuaternion(turn(right)));
  return AROUND_A_BOX.map((corner) =>
    new Vector3(corner & 1, (corner >> 1) & 1, corner >> 2)
      .subScalar(centred ? 0.5 : 0)
      .applyMatrix4(matrix)
      .toArray(),
  );
}
