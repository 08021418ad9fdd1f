import type { ChainRow, Link } from '#shared/api/debugging/why.ts';
import { cellBox, mapPos } from '#shared/editing/region.ts';
import { add, samePos, subtract, type Pos } from '#shared/geometry.ts';
import { formatNumber } from '../../../ui/format.ts';
import type { Shape } from '../../../viewport/viewport-api.ts';

/** Not the accent, which is lost against powered dust. */
const COLOUR = 'var(--info)';
/** Half the length of an arrow's head, in blocks. */
const HEAD = 0.13;

/** The chain in the 3D view: arrows from its cause to its effect, with one link boxed. */
export function chainShapes(rows: readonly ChainRow[], dimension: string, marked: Link | undefined): Shape[] {
  const way = rows.flatMap((row): readonly Pos[] => {
    if (row.kind === 'repetition' || row.dimension !== dimension) return [];
    if (row.kind === 'relay') return row.path;
    return row.pos ? [row.pos] : [];
  });
  const points = way
    .filter((pos, index) => index === 0 || !samePos(pos, way[index - 1]))
    .map((pos) => add(pos, [0.5, 0.5, 0.5]))
    .reverse();
  const shapes: Shape[] = [
    {
      kind: 'cells',
      cells: [...new Map(way.map((pos) => [String(pos), pos])).values()],
      colour: COLOUR,
      opacity: 0.12,
    },
    {
      kind: 'path',
      points: points.flatMap((point, index) => (index === 0 ? [point] : arrow(points[index - 1], point))),
      colour: COLOUR,
    },
  ];
  if (!marked?.pos || marked.dimension !== dimension) return shapes;
  const { pos, tick } = marked;
  return [
    ...shapes,
    { kind: 'box', box: cellBox(pos), colour: 'var(--accent)', fill: 0.15 },
    {
      kind: 'label',
      at: add(pos, [0.5, 1.3, 0.5]),
      text: `tick ${formatNumber(tick)}`,
      colour: 'var(--accent)',
    },
  ];
}

/** Goes on from one point to the next, drawing a head halfway. */
function arrow(from: Pos, to: Pos): Pos[] {
  const [dx, dy, dz] = subtract(to, from);
  const length = Math.hypot(dx, dy, dz);
  const level = Math.hypot(dx, dz);
  const across = level === 0 ? [1, 0, 0] : [-dz / level, 0, dx / level];
  const at = (along: number, aside: number): Pos =>
    mapPos(from, (start, axis) => start + (to[axis] - start) * (0.5 + along / length) + across[axis] * aside);
  const tip = at(HEAD, 0);
  return [tip, at(-HEAD, HEAD), tip, at(-HEAD, -HEAD), tip, to];
}
