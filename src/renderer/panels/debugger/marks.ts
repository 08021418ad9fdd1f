// What the debugger's marks in the 3D view have in common.
import { cellBox, mapPos } from '#shared/editing/region.ts';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import type { Shape } from '../../viewport/viewport-api.ts';

/** The same in both themes, since they lie over the world. None is the red of dust or the orange of a selection. */
export const MARK_COLOURS = {
  actor: '#fff23d',
  effect: '#3de1ff',
  queued: '#ff7df2',
  probe: '#5dff9b',
} as const;

/** Half the length of an arrow's head, in blocks. */
const HEAD = 0.17;

/** The one block to look at. It shows through whatever hides it. */
export function spotlight(pos: Pos, text: string): Shape[] {
  const colour = MARK_COLOURS.actor;
  return [
    { kind: 'box', box: cellBox(pos), colour, fill: 0.35, bold: true },
    { kind: 'label', at: add(pos, [0.5, 1.15, 0.5]), text, colour, bold: true },
  ];
}

/** Goes on from one point to the next, drawing a head halfway. Its two pairs of barbs show from any side. */
export function arrow(from: Pos, to: Pos): Pos[] {
  const [dx, dy, dz] = subtract(to, from);
  const length = Math.hypot(dx, dy, dz);
  const level = Math.hypot(dx, dz);
  const across = level === 0 ? [1, 0, 0] : [-dz / level, 0, dx / level];
  const above = [dy * across[2], dz * across[0] - dx * across[2], -dy * across[0]].map(
    (part) => part / length,
  );
  const at = (along: number, aside: readonly number[], by: number): Pos =>
    mapPos(from, (start, axis) => start + (to[axis] - start) * (0.5 + along / length) + aside[axis] * by);
  const tip = at(HEAD, across, 0);
  const barbs = [across, above].flatMap((aside) => [at(-HEAD, aside, HEAD), at(-HEAD, aside, -HEAD)]);
  return [tip, ...barbs.flatMap((barb) => [barb, tip]), to];
}
