import type { Operation } from '#shared/api/operations.ts';
import type { Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Hit } from '../../viewport/viewport-api.ts';
import type { Gizmo } from './preview/gizmo.ts';

/** The mouse, or the middle of the view for someone at the keyboard. */
export interface Pointer {
  /** Client coordinates. */
  readonly x: number;
  readonly y: number;
  readonly hit: Hit | undefined;
  readonly shift: boolean;
  readonly alt: boolean;
}

/** An edit that is ready to be made, now or later. */
export interface Edit {
  readonly operation: Operation;
  /** Such as `Fill 1,200 blocks`. */
  readonly label: string;
  /** Where its countdown shows, if it is scheduled. */
  readonly pos: Pos;
}

/** An edit that waits to be confirmed. */
export interface Proposal {
  /** What it would do, such as `120 blocks will change`. */
  readonly summary?: string;
  /** Why it cannot be made. */
  readonly problem?: string;
  edit(): Edit | undefined | Promise<Edit | undefined>;
  /** Makes it now in one request, where `edit` must ask first and could be overtaken. Says whether it was made. */
  make?(): Promise<boolean>;
  /** Called once it has been made now, unless the user has selected something else meanwhile. */
  made?(): void;
}

/** A small state machine. Its getters are reactive, and it changes the world only through the workbench. */
export interface Tool {
  /** What to do next, in a sentence. */
  readonly hint: string;
  /** Beyond the outline that the view gives the block under the pointer. */
  readonly preview?: readonly Gizmo[];
  readonly proposal?: Proposal;
  /** Its preview shows the selection in its own way. */
  readonly drawsSelection?: boolean;
  /** It paints the workbench's pattern, if it has one of these. */
  readonly painter?: unknown;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** Shortcuts that hold only while it is in hand. */
  readonly actions?: readonly EditorAction[];

  /** It has been taken in hand. */
  enter?(): void;
  press?(pointer: Pointer): void;
  /** The pointer has moved, with its button down or not. */
  move?(pointer: Pointer): void;
  release?(pointer: Pointer): void;
  /** Alt+click, where it takes up something other than the block. */
  pick?(hit: Hit): void;
  /** Moves what it holds by a block. */
  nudge?(step: Pos): void;
  /** Abandons the gesture under way. Returns false if there was none. */
  cancel(): boolean;
}
