import type { SourceView } from '#shared/api/debugging/lines.ts';
import { add, samePos, type Pos } from '#shared/geometry.ts';
import { forwardOf } from '../../../viewport/camera/facing.ts';
import type { Shape } from '../../../viewport/viewport-api.ts';

const ARROW_LENGTH = 1.5;
const BARB = { back: 0.35, degrees: 25 };

/** A ring where a line runs, an arrow for its facing, and a ring under its executor. */
export function sourceShapes({ executor, pos, yaw, pitch }: SourceView): Shape[] {
  const along = (from: Pos, turn: number, length: number): Pos => {
    const [x, y, z] = forwardOf({ yaw: yaw + turn, pitch });
    return add(from, [x * length, y * length, z * length]);
  };
  const tip = along(pos, 0, ARROW_LENGTH);
  const [left, right] = [1, -1].map((side) => along(tip, side * BARB.degrees, -BARB.back));
  const colour = 'var(--accent)';
  const place: Shape[] = [
    { kind: 'ring', centre: pos, radius: 0.3, colour },
    { kind: 'path', points: [pos, tip, left, tip, right], colour },
  ];
  // A label would only hide an executor that stands there.
  if (!executor || !samePos(executor.pos, pos)) place.push({ kind: 'label', at: pos, text: '~ ~ ~', colour });
  if (!executor) return place;
  return [
    ...place,
    { kind: 'ring', centre: executor.pos, radius: 0.6, colour: 'var(--info)' },
    { kind: 'label', at: add(executor.pos, [0, 2.2, 0]), text: `@s ${executor.name}`, colour: 'var(--info)' },
  ];
}
