import type { Fields, Values } from 'tickstone';

export const MARKERS = 'tickstone:markers';

export const MARKER_FIELDS = {
  name: { type: 'string', default: 'Marker' },
  colour: { type: 'string', colour: true, default: '#4aa3ff' },
  /** The radius of its ring. */
  range: { type: 'number', min: 0, max: 100_000 },
} as const satisfies Fields;

export type Marker = Values<typeof MARKER_FIELDS>;
