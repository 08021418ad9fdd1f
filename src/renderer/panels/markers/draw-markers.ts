import type { Shape, StoredRecord, TickstoneWindow } from 'tickstone';
import { MARKERS, type Marker } from '#shared/api/markers.ts';

/** In blocks. */
const POST_HEIGHT = 4;

/** The window's half of markers. Like the other half, it uses nothing but the API that extensions have. */
export function drawMarkers({ watch, draw }: TickstoneWindow): void {
  watch<Marker>(MARKERS, (markers) => draw('markers', markers.flatMap(shapesOf)));
}

function shapesOf({ pos, data: { name, colour, range } }: StoredRecord<Marker>): Shape[] {
  const [x, y, z] = [pos[0] + 0.5, pos[1] + 1, pos[2] + 0.5];
  const shapes: Shape[] = [
    { kind: 'box', box: { min: pos, max: pos }, colour, fill: 0.25 },
    {
      kind: 'path',
      points: [
        [x, y, z],
        [x, y + POST_HEIGHT, z],
      ],
      colour,
    },
    { kind: 'label', at: [x, y + POST_HEIGHT, z], text: name || 'Marker', colour },
  ];
  return range > 0 ? [...shapes, { kind: 'ring', centre: [x, y, z], radius: range, colour }] : shapes;
}
