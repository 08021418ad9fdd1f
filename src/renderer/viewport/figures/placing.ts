// From a figure's own space to the world's. This runs for every figure in every frame, so it allocates nothing.
import { Euler, MathUtils, Matrix4, Quaternion, Vector3 } from 'three';
import { POSE, type Pose } from '#shared/poses.ts';
import type { Turning } from './models/model.ts';

/** Where the yaw and the pitch come from. */
const SOURCES: Record<Turning, readonly ('own' | 'camera' | 'none')[]> = {
  fixed: ['own', 'own'],
  vertical: ['camera', 'own'],
  horizontal: ['own', 'camera'],
  center: ['camera', 'camera'],
  upright: ['own', 'none'],
  none: ['none', 'none'],
};

const euler = new Euler(0, 0, 0, 'YXZ');
const [part, quaternion, translation, scale] = [
  new Matrix4(),
  new Quaternion(),
  new Vector3(),
  new Vector3(),
];

export const followsCamera = (turning: Turning): boolean => SOURCES[turning].includes('camera');

/** `camera` is in the order YXZ, and the result is measured from `origin`. */
export function place(into: Matrix4, pose: Pose, turning: Turning, camera: Euler, origin: Vector3): Matrix4 {
  const [yaw, pitch] = SOURCES[turning];
  euler.y = yaw === 'own' ? -MathUtils.DEG2RAD * pose[POSE.yaw] : yaw === 'camera' ? camera.y : 0;
  euler.x = pitch === 'own' ? MathUtils.DEG2RAD * pose[POSE.pitch] : pitch === 'camera' ? camera.x : 0;
  into.makeRotationFromEuler(euler).setPosition(pose[0] - origin.x, pose[1] - origin.y, pose[2] - origin.z);
  if (pose.length <= POSE.translation || turning === 'none') return into;
  translation.fromArray(pose, POSE.translation);
  into.multiply(
    part.compose(
      translation,
      quaternion.fromArray(pose, POSE.left).normalize(),
      scale.fromArray(pose, POSE.scale),
    ),
  );
  return into.multiply(part.makeRotationFromQuaternion(quaternion.fromArray(pose, POSE.right).normalize()));
}

/** Turns a body's matrix into its head's. */
export function nod(matrix: Matrix4, pose: Pose, neck: Vector3): Matrix4 {
  part.makeRotationX(MathUtils.DEG2RAD * pose[POSE.pitch]);
  return matrix.multiply(part.setPosition(translation.copy(neck).applyMatrix4(part).negate().add(neck)));
}
