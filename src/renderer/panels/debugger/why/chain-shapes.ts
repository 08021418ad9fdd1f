import type { ChainRow, Link } from '#shared/api/debugging/why.ts';
import { cellCentre } from '#shared/editing/region.ts';
import { samePos, type Pos } from '#shared/geometry.ts';
import { formatNumber } from '../../../ui/format.ts';
import type { Shape } from '../../../viewport/viewport-api.ts';
import { arrow, MARK_COLOURS, spotlight } from '../marks.ts';

/** The chain in the 3D view: arrows from its cause to its effect, with one link boxed. */
export function chainShapes(rows: readonly ChainRow[], dimension: string, marked: Link | undefined): Shape[] {
  const way = rows.flatMap((row): readonly Pos[] => {
    if (row.kind === 'repetition' || row.dimension !== dimension) return [];
    if (row.kind === 'relay') return row.path;
    return row.pos ? [row.pos] : [];
  });
  const points = way
    .filter((pos, index) => index === 0 || !samePos(pos, way[index - 1]))
    .map(cellCentre)
    .reverse();
  const shapes: Shape[] = [
    {
      kind: 'cells',
      cells: [...new Map(way.map((pos) => [String(pos), pos])).values()],
      colour: MARK_COLOURS.effect,
      opacity: 0.12,
    },
    {
      kind: 'path',
      points: points.flatMap((point, index) => (index === 0 ? [point] : arrow(points[index - 1], point))),
      colour: MARK_COLOURS.effect,
      bold: true,
    },
  ];
  if (!marked?.pos || marked.dimension !== dimension) return shapes;
  const { pos, tick } = marked;
  return [...shapes, ...spotlight(pos, `tick ${formatNumber(tick)}`)];
}
