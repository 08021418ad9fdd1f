// Where a figure is, as plain numbers that can be packed and blended.

/** x, y, z, yaw and pitch. A display's goes on with its transformation. */
export type Pose = readonly number[];

/** Where each part of a pose begins. The rotations are quaternions, applied after and before the scale. */
export const POSE = { yaw: 3, pitch: 4, translation: 5, left: 8, scale: 12, right: 15 };

export function samePose(a: Pose, b: Pose | undefined): boolean {
  return a === b || (a.length === b?.length && a.every((value, at) => value === b[at]));
}

/** Turns go the short way round. */
export function blendPoses(from: Pose, to: Pose, share: number): Pose {
  if (share >= 1 || from.length !== to.length) return to;
  const blend = to.map((value, at) => from[at] + (value - from[at]) * share);
  const turn = to[POSE.yaw] - from[POSE.yaw];
  blend[POSE.yaw] = from[POSE.yaw] + (turn - 360 * Math.round(turn / 360)) * share;
  if (to.length > POSE.translation) {
    for (const at of [POSE.left, POSE.right])
      blend.splice(at, 4, ...slerp(from.slice(at, at + 4), to.slice(at, at + 4), share));
  }
  return blend;
}

function slerp(from: readonly number[], to: readonly number[], share: number): number[] {
  const dot = from.reduce((sum, part, at) => sum + part * to[at], 0);
  const angle = Math.acos(Math.min(Math.abs(dot), 1));
  const weight = (part: number): number => (angle < 1e-4 ? part : Math.sin(part * angle) / Math.sin(angle));
  return from.map((part, at) => part * weight(1 - share) + to[at] * weight(share) * (dot < 0 ? -1 : 1));
}

export function packPoses(poses: readonly (readonly [slot: number, pose: Pose])[]): Uint8Array {
  const numbers = new Float64Array(poses.reduce((length, [, pose]) => length + 2 + pose.length, 0));
  let at = 0;
  for (const [slot, pose] of poses) {
    numbers[at++] = slot;
    numbers[at++] = pose.length;
    for (const value of pose) numbers[at++] = value;
  }
  return new Uint8Array(numbers.buffer);
}

export function* unpackPoses(bytes: Uint8Array): Generator<[slot: number, pose: Pose]> {
  // The copy is aligned, which what came over a socket need not be.
  const numbers = new Float64Array(new Uint8Array(bytes).buffer);
  for (let at = 0; at < numbers.length; at += 2 + numbers[at + 1])
    yield [numbers[at], [...numbers.subarray(at + 2, at + 2 + numbers[at + 1])]];
}
