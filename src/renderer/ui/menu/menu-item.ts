import type { LucideIcon } from '@lucide/svelte';

interface Row {
  readonly label: string;
  readonly icon?: LucideIcon;
}

export interface MenuItem extends Row {
  /** Only shown. */
  readonly shortcut?: string;
  /** At the end of the row, such as a count. */
  readonly remark?: string;
  /** Why it cannot be chosen now. It is then dimmed, and says so. */
  readonly whyNot?: string;
  /** Given for an item that is switched on and off, which leaves the menu open. */
  readonly checked?: boolean;
  run(): unknown;
}

export interface Submenu extends Row {
  readonly groups: MenuGroups;
}

/** A line is drawn between each two groups that are not empty. */
export type MenuGroups = readonly (readonly (MenuItem | Submenu)[])[];
