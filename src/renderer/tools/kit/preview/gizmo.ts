import type { AxisIndex } from '#shared/editing/region.ts';
import type { Box, Pos, Region } from '#shared/geometry.ts';
import type { GhostBlocks } from '../../../viewport/viewport-api.ts';

/** The same in both themes, since they lie over the world and not over the window. */
export const TINTS = {
  selected: '#ffb347',
  added: '#7cc4ff',
  removed: '#ff6b5e',
  aimed: '#ffffff',
  found: '#c58bff',
} as const;
export type Tint = keyof typeof TINTS;

export interface Handle {
  /** A knob sits on its face, and an arrow points out of it. */
  readonly look: 'knob' | 'arrow';
  readonly axis: AxisIndex;
  readonly sign: 1 | -1;
  /** The middle of the face. */
  readonly anchor: Pos;
  /** The longest side of its box. */
  readonly span: number;
}

/** One part of what a tool shows in the 3D view. */
export type Gizmo =
  | { readonly kind: 'outline'; readonly box: Box; readonly tint: Tint }
  | { readonly kind: 'edges'; readonly region: Region; readonly tint: Tint }
  /** The union of some boxes, which shows faintly through whatever hides it. */
  | {
      readonly kind: 'solid';
      readonly boxes: readonly Box[];
      readonly tint: Tint;
      readonly offset?: Pos;
      readonly faint?: boolean;
    }
  /** The reach of a brush. */
  | { readonly kind: 'ring'; readonly centre: Pos; readonly radius: number }
  | { readonly kind: 'ghost'; readonly blocks: GhostBlocks; readonly origin: Pos }
  | { readonly kind: 'handle'; readonly handle: Handle; readonly lit: boolean }
  | { readonly kind: 'label'; readonly at: Pos; readonly text: string };
