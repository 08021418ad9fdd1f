import type { FigureLook } from '#shared/api/figures.ts';
import type { Pos } from '#shared/geometry.ts';
import { blendPoses, type Pose } from '#shared/poses.ts';

/** In blocks. What goes further in one update was teleported. */
const LONGEST_STRIDE = 10;

/** One entity, sign or banner, on its way from where it was shown to where it is. */
export class Figure {
  readonly id: string;
  readonly uuid: string;
  look: FigureLook;
  /** As it is shown. Empty until it has been placed. */
  pose: Pose = [];
  private move: { from: Pose; to: Pose; start: number; duration: number } | undefined;

  constructor(id: string, uuid: string, look: FigureLook) {
    this.id = id;
    this.uuid = uuid;
    this.look = look;
  }

  get pos(): Pos {
    return [this.pose[0], this.pose[1], this.pose[2]];
  }

  /** Times are in milliseconds. */
  moveTo(to: Pose, start: number, duration: number): void {
    this.advance(start);
    const from = this.pose;
    const walks =
      duration > 0 && Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) < LONGEST_STRIDE;
    this.move = walks ? { from, to, start, duration } : undefined;
    if (!walks) this.pose = to;
  }

  /** Says whether it has further to go. */
  advance(now: number): boolean {
    if (!this.move) return false;
    const { from, to, start, duration } = this.move;
    this.pose = blendPoses(from, to, (now - start) / duration);
    if (this.pose === to) this.move = undefined;
    return this.move !== undefined;
  }
}
