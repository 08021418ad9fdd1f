// Text components in one form, whether they were written as JSON or as NBT.
import type { Compound, Tag } from '../../nbt/tag.ts';
import type { Coordinates } from '../arguments/coordinates.ts';
import type { NbtPath } from '../arguments/nbt-path.ts';
import type { EntityTarget, ScoreHolder } from '../arguments/selector-types.ts';

/** In the order of the game's colour codes. */
export const COLOR_NAMES = [
  'black',
  'dark_blue',
  'dark_green',
  'dark_aqua',
  'dark_red',
  'dark_purple',
  'gold',
  'gray',
  'dark_gray',
  'blue',
  'green',
  'aqua',
  'red',
  'light_purple',
  'yellow',
  'white',
] as const;
export type ColorName = (typeof COLOR_NAMES)[number];

export const STYLE_FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;

export interface Text {
  readonly content: TextContent;
  readonly style: Style;
  /** These follow the content, and inherit its style. */
  readonly extra: readonly Text[];
}

/** What the game parses only when it resolves the text is undefined if it does not parse, and then shows nothing. */
export type TextContent =
  | { readonly kind: 'text'; readonly text: string }
  | {
      readonly kind: 'translate';
      readonly key: string;
      readonly fallback: string | undefined;
      readonly with: readonly Text[];
    }
  | { readonly kind: 'keybind'; readonly key: string }
  /** Here `*` means whoever reads the text. */
  | {
      readonly kind: 'score';
      readonly name: string;
      readonly holder: ScoreHolder | undefined;
      readonly objective: string;
    }
  | {
      readonly kind: 'selector';
      readonly pattern: string;
      readonly target: EntityTarget | undefined;
      readonly separator: Text | undefined;
    }
  | {
      readonly kind: 'nbt';
      readonly pattern: string;
      readonly path: NbtPath | undefined;
      readonly source: TextSource;
      readonly interpret: boolean;
      readonly plain: boolean;
      readonly separator: Text | undefined;
    }
  /** A sprite or a player's head. */
  | { readonly kind: 'object'; readonly fields: Compound };

export type TextSource =
  | { readonly kind: 'block'; readonly pattern: string; readonly pos: Coordinates | undefined }
  | { readonly kind: 'entity'; readonly pattern: string; readonly target: EntityTarget | undefined }
  | { readonly kind: 'storage'; readonly id: string };

export interface Style extends Readonly<Partial<Record<(typeof STYLE_FLAGS)[number], boolean>>> {
  /** A name, or `#RRGGBB`. */
  readonly color?: string;
  readonly shadowColor?: Tag;
  readonly font?: string;
  readonly insertion?: string;
  readonly click?: ClickEvent;
  readonly hover?: HoverEvent;
}

/** The fields have today's names, such as `command` and `url`. */
export interface ClickEvent {
  readonly action: string;
  readonly fields: Compound;
}

export type HoverEvent =
  | { readonly action: 'show_text'; readonly text: Text }
  /** The fields have today's names: `id`, `count` and `components`, or `id`, `uuid` and `name`. */
  | { readonly action: 'show_item' | 'show_entity'; readonly fields: Compound };

const NO_STYLE: Style = {};

export function plainText(text: string): Text {
  return { content: { kind: 'text', text }, style: NO_STYLE, extra: [] };
}
