import type { LucideIcon } from '@lucide/svelte';
import type { Component } from 'svelte';

/** A part of the editor's window. Any `panel.ts` under `src/renderer` that exports `panels` is picked up. */
export interface PanelSpec {
  readonly id: string;
  readonly title: string;
  readonly icon?: LucideIcon;
  /** Brings a tab to the front, and the keyboard into it. */
  readonly shortcut?: string;
  /** A tab's own actions. Each brings it to the front, where `onTabAction` does the rest. */
  readonly actions?: readonly { readonly id: string; readonly label: string; readonly keywords?: string }[];
  /**
   * `side` and `bottom` are tabs, mounted while they are showing. The rest are always mounted: `viewport` fills
   * the middle, `overlay` lies over it, `rail` is left of it and `beside` right, `header` and `status` are in the bars above and
   * below, and `background` is for dialogs and for what has no look of its own. `inspector` and `settings`
   * add a `Section` to the inspector (while `editor.inspected` is set) and to the settings dialog.
   */
  readonly dock:
    | 'side'
    | 'bottom'
    | 'viewport'
    | 'overlay'
    | 'beside'
    | 'rail'
    | 'header'
    | 'status'
    | 'background'
    | 'inspector'
    | 'settings';
  /** Lower comes first in its dock. */
  readonly order: number;
  /** Finds the editor with `getEditor()`. */
  readonly component: Component;
}
