import { Euler, MathUtils, Quaternion, Vector3, type PerspectiveCamera } from 'three';
import { clamp } from '#shared/clamp.ts';
import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';

const STEEPEST = Math.PI / 2 - 0.001;
/** How near and how far zooming goes, in blocks. */
const NEAREST = 1.2;
const FARTHEST = 2000;
const UPWARDS = new Vector3(0, 1, 0);

/** Moves a camera that never rolls. */
export class Rig {
  readonly moved = new Listeners();
  /** The point of interest, which moves along with the camera. */
  readonly pivot = new Vector3();
  private readonly camera: PerspectiveCamera;
  private readonly angles = new Euler(0, 0, 0, 'YXZ');

  constructor(camera: PerspectiveCamera) {
    this.camera = camera;
  }

  get position(): Vector3 {
    return this.camera.position;
  }

  get forward(): Vector3 {
    return new Vector3(0, 0, -1).applyEuler(this.angles);
  }

  get distance(): number {
    return this.position.distanceTo(this.pivot);
  }

  place(position: Pos, target: Pos): void {
    this.position.set(...position);
    this.pivot.set(...target);
    const { x, y, z } = this.pivot.clone().sub(this.position);
    this.angles.x = clamp(Math.atan2(y, Math.hypot(x, z)), -STEEPEST, STEEPEST);
    this.angles.y = x === 0 && z === 0 ? 0 : Math.atan2(-x, -z);
    this.apply();
  }

  /** Turns on the spot, leftwards and upwards, in radians. */
  look(yaw: number, pitch: number): void {
    this.pivot.sub(this.position).applyQuaternion(this.turn(yaw, pitch)).add(this.position);
    this.apply();
  }

  /** Swings round the pivot, which keeps its place on the screen. */
  orbit(yaw: number, pitch: number): void {
    this.position.sub(this.pivot).applyQuaternion(this.turn(yaw, pitch)).add(this.pivot);
    this.apply();
  }

  /** Drags the pivot across the screen, by shares of the screen's height. */
  pan(right: number, down: number): void {
    const depth = Math.max(NEAREST, this.pivot.clone().sub(this.position).dot(this.forward));
    const height = 2 * depth * Math.tan(MathUtils.degToRad(this.camera.fov / 2));
    this.shift(new Vector3(-right, down, 0).multiplyScalar(height).applyEuler(this.angles));
  }

  /** Multiplies the distance to the pivot. */
  zoom(factor: number): void {
    const { distance } = this;
    const wanted = clamp(distance * factor, Math.min(NEAREST, distance), Math.max(FARTHEST, distance));
    this.position.sub(this.pivot).setLength(wanted).add(this.pivot);
    this.apply();
  }

  /** Moves rightwards, upwards and backwards, keeping level whatever the pitch. */
  fly(step: Vector3): void {
    this.shift(step.clone().applyAxisAngle(UPWARDS, this.angles.y));
  }

  shift(offset: Vector3): void {
    this.position.add(offset);
    this.pivot.add(offset);
    this.apply();
  }

  /** The middle of the ground that is on view: ahead of the camera, by more the higher it is. */
  get centreOfView(): Vector3 {
    const { forward, position } = this;
    const height = Math.abs(position.y - this.pivot.y);
    const ahead = Math.min(height / Math.max(Math.abs(forward.y), 0.01), 1.6 * height);
    return position.clone().addScaledVector(forward, ahead);
  }

  private turn(yaw: number, pitch: number): Quaternion {
    const undoBefore = new Quaternion().setFromEuler(this.angles).invert();
    this.angles.y += yaw;
    this.angles.x = clamp(this.angles.x + pitch, -STEEPEST, STEEPEST);
    return new Quaternion().setFromEuler(this.angles).multiply(undoBefore);
  }

  private apply(): void {
    this.position.clampScalar(-MAX_COORDINATE, MAX_COORDINATE);
    this.camera.quaternion.setFromEuler(this.angles);
    this.camera.updateMatrixWorld();
    this.moved.emit();
  }
}
