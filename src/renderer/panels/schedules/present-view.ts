import type { Cue } from '#shared/api/cues.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Editor } from '../../client/editor.svelte.ts';

/** How many blocks ahead of the camera lies the point that it turns about after a cue. */
const LOOK_AHEAD = 16;

/** A cue that takes the camera to where it is now. */
export function presentView({ viewport, dimension }: Editor): (Cue & { type: 'camera' }) | undefined {
  if (!viewport) return undefined;
  const { position, forward } = viewport.camera;
  const target = mapPos(position, (value, axis) => value + forward[axis] * LOOK_AHEAD);
  return { type: 'camera', dimension, position, target };
}
