// What tools, panels and extensions may ask of the 3D view.
import type { Object3D, Ray } from 'three';
import type { ItemView } from '#shared/api/figures.ts';
import type { Direction } from '#shared/direction.ts';
import type { GlidePose } from '#shared/api/sequences.ts';
import type { Box, Pos } from '#shared/geometry.ts';

export interface Hit {
  readonly pos: Pos;
  readonly face: Direction;
  /** Where the ray met the face. */
  readonly point: Pos;
  /** Air where the ray met nothing but the ground plane of an empty world. */
  readonly state: string;
  /** The id of the entity that the ray met on its way there. */
  readonly entity?: string;
  /** The first on its way that a player could click, which markers and displays are not. */
  readonly body?: { readonly id: string; readonly uuid: string };
}

export interface CameraPose {
  readonly position: Pos;
  /** A unit vector. */
  readonly forward: Pos;
}

interface Emphasis {
  /** Lines are thick, rimmed, and as strong behind blocks as before them. A label is filled, and gives way to none. */
  readonly bold?: boolean;
}

/** Colours are CSS colours, `var(--accent)` included. Boxes and cells are blocks; other points are exact. */
export type Shape = Emphasis &
  (
    | { readonly kind: 'box'; readonly box: Box; readonly colour: string; readonly fill?: number }
    | {
        readonly kind: 'cells';
        readonly cells: readonly Pos[];
        readonly colour: string;
        readonly opacity?: number;
      }
    | { readonly kind: 'path'; readonly points: readonly Pos[]; readonly colour: string }
    | { readonly kind: 'ring'; readonly centre: Pos; readonly radius: number; readonly colour: string }
    | { readonly kind: 'label'; readonly at: Pos; readonly text: string; readonly colour?: string }
    | { readonly kind: 'object'; readonly object: Object3D }
  );

/** Blocks to show as they would look, without being in the world. */
export interface GhostBlocks {
  /** State texts; the empty text is no block. */
  readonly states: readonly string[];
  /** Packed sections whose palettes hold places in `states`, by section coordinates. */
  readonly sections: readonly { readonly pos: Pos; readonly packed: Uint8Array }[];
}

export interface Ghost {
  /** Where its 0 0 0 goes. */
  moveTo(pos: Pos): void;
  /** In place of `moveTo`, for one that also turns or scales. */
  pose(pose: GlidePose): void;
  dispose(): void;
}

export interface Viewport {
  /** Takes the pointer and the keyboard. The left button is the tools'; the others and the wheel move the camera. */
  readonly element: HTMLElement;
  readonly camera: CameraPose;
  /** Client coordinates of the middle of the view. */
  readonly middle: readonly [x: number, y: number];
  /** Client coordinates. */
  rayAt(x: number, y: number): Ray;
  pick(x: number, y: number): Hit | undefined;
  /** Client coordinates of a point in the world; undefined behind the camera. */
  project(point: Pos): { readonly x: number; readonly y: number } | undefined;
  /** Undefined where the chunk is not in view. */
  stateAt(pos: Pos): string | undefined;
  /** Turns the camera on a block, from near enough to see it. */
  focus(pos: Pos, distance?: number): void;
  place(position: Pos, target: Pos): void;
  /** Replaces what the named overlay shows. An empty list removes it. Overlays are not fogged. */
  draw(overlay: string, shapes: readonly Shape[]): void;
  ghost(blocks: GhostBlocks): Ghost;
  /** A picture of a block, as a URL. */
  icon(state: string): Promise<string>;
  /** A picture of an item, as a URL. */
  itemIcon(item: ItemView): Promise<string>;
}
