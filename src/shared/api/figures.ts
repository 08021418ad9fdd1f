// A figure is what is drawn from data and not from a block's state: an entity, a sign's text, a banner's patterns.
import type { CustomModelData } from '../custom-models.ts';
import type { Box, Pos } from '../geometry.ts';
import type { Span } from '../mcfunction/text/spans.ts';

/** In chunks. */
export const MAX_FIGURE_RADIUS = 12;

/** In pixels. */
export const MAP_SIZE = 128;

export interface ItemView {
  readonly id: string;
  readonly count: number;
  /** The item model that it names in place of its own. */
  readonly model?: string;
  readonly customModelData?: CustomModelData;
  /** Its dye, as RGB. */
  readonly colour?: number;
}

export interface SignSide {
  readonly back: boolean;
  readonly lines: readonly (readonly Span[])[];
  readonly dye: string;
  readonly glowing: boolean;
}

export interface Stand {
  readonly arms: boolean;
  readonly plate: boolean;
  /** Degrees about each axis, by the game's name for the limb. */
  readonly pose: Readonly<Partial<Record<string, Pos>>>;
}

/** What a figure shows. Blocks are state texts, and lengths are in blocks. */
export type Subject =
  | {
      readonly kind: 'body';
      /** Before it is scaled. */
      readonly size: readonly [width: number, height: number];
      readonly scale: number;
      readonly equipment: Readonly<Partial<Record<string, ItemView>>>;
      readonly dye?: string;
      readonly stand?: Stand;
    }
  | { readonly kind: 'falling' | 'blockDisplay'; readonly block: string }
  | { readonly kind: 'dropped' | 'thrown'; readonly item?: ItemView }
  | { readonly kind: 'itemDisplay'; readonly item?: ItemView; readonly context: string }
  | {
      readonly kind: 'frame';
      readonly item?: ItemView;
      readonly eighths: number;
      /** A filled map's colours by the game's numbers, in rows from the north-west, as base64. */
      readonly map?: string;
    }
  | { readonly kind: 'painting'; readonly variant: string; readonly size: readonly [number, number] }
  | { readonly kind: 'minecart'; readonly block?: string; readonly sixteenthsUp: number }
  | { readonly kind: 'boat'; readonly wood: string }
  | {
      readonly kind: 'textDisplay';
      readonly spans: readonly Span[];
      /** In the font's pixels. */
      readonly lineWidth: number;
      readonly alignment: string;
      /** ARGB. */
      readonly background: number;
      /** Out of 255. */
      readonly opacity: number;
      readonly shadow: boolean;
      readonly seeThrough: boolean;
    }
  | { readonly kind: 'sign'; readonly block: string; readonly sides: readonly SignSide[] }
  | {
      readonly kind: 'banner';
      readonly block: string;
      readonly layers: readonly (readonly [pattern: string, dye: string])[];
    }
  | { readonly kind: 'nothing' };

/** All of a figure but where it is. */
export interface FigureLook {
  readonly subject: Subject;
  /** Absent for a block's figure. */
  readonly entity?: {
    readonly type: string;
    readonly label: string;
    /** Measured from its position. */
    readonly hitbox: Box;
    /** Whether a player's click would land on it. */
    readonly solid: boolean;
    /** What it holds and wears still shows. */
    readonly invisible: boolean;
    /** What floats above it. */
    readonly name?: readonly Span[];
    readonly billboard?: string;
  };
}

/** A figure keeps its slot for as long as it is watched. */
export interface FigureUpdate {
  /** Give it back as `known`. */
  readonly serial: number;
  /** Whether to forget every figure first. */
  readonly fresh: boolean;
  readonly gone: readonly number[];
  /** The figures that are new or look different, each with its place in `looks`. */
  readonly changed: readonly (readonly [slot: number, look: number, id: string, uuid: string])[];
  readonly looks: readonly FigureLook[];
  /** From `packPoses`: of those that are new or have moved. */
  readonly poses: Uint8Array;
  /** Whether chunks are still to be read. */
  readonly more: boolean;
}
