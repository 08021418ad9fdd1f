// Requests that the app answers itself, with or without a project.
import { z } from 'zod';
import { action, query } from './define.ts';

export interface RecentProject {
  readonly path: string;
  readonly name: string;
  readonly openedAt: number;
}

export interface SavedWorld {
  readonly path: string;
  readonly name: string;
  /** Such as `Prism: Fabric 1.21`. Null for the game's own launcher. */
  readonly instance: string | null;
  readonly gameVersion: string | null;
  readonly lastPlayed: number | null;
}

export interface AppState {
  /** Native dialogs, menus and dropped files' paths exist only in the desktop app. */
  readonly desktop: boolean;
  /** The project that this window shows. */
  readonly project: string | null;
  /** What is being imported for this window, with progress in `job` pushes. */
  readonly importing: string | null;
  readonly recent: readonly RecentProject[];
  readonly savesFolder: string | null;
  /** Where new projects go unless the user says otherwise. */
  readonly projectsFolder: string;
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly entries: readonly {
    readonly name: string;
    readonly path: string;
    readonly kind: 'folder' | 'world' | 'file';
  }[];
}

/** What a new project may start with under its spawn. */
export const FLOORS = ['grass', 'stone', 'sandstone'] as const;
export type Floor = (typeof FLOORS)[number];

const path = z.string().min(1).max(4096);

export const appRequests = {
  'app.state': query({}).returns<AppState>(),
  'app.savedWorlds': query({}).returns<SavedWorld[]>(),
  /** Opens a project, or imports anything else as a new one, with progress in `job` pushes. */
  'app.open': action({ path }).returns(),
  'app.create': action({
    name: z.string().max(200),
    gameVersion: z.string().optional(),
    floor: z.enum(FLOORS).optional(),
    demo: z.boolean().optional(),
  }).returns(),
  'app.close': action({}).returns(),
  'app.newWindow': action({}).returns(),
  /** A native dialog; null if it was dismissed. */
  'app.choosePath': action({
    purpose: z.enum(['project', 'world', 'file', 'folder', 'save']),
    suggested: path.optional(),
  }).returns<string | null>(),
  /** These two bring up the system's file manager. */
  'app.showInFolder': action({ path }).returns(),
  'app.openFolder': action({ folder: z.enum(['extensions', 'logs']) }).returns(),
  /** The system's details and the end of the log, with `page` as further lines. */
  'app.problemReport': query({ page: z.array(z.string().max(1000)).max(10) }).returns<string>(),
  /** Stands in for native dialogs in a browser. */
  'app.listFolder': query({ path: path.optional() }).returns<FolderListing>(),
  /** The user's preferences, which outlast windows and projects. The window gives them their meaning. */
  'app.preferences': query({}).returns<Record<string, unknown>>(),
  'app.setPreference': action({ key: z.string().max(100), value: z.json() }).returns(),
};

export interface AppPushes {
  app: AppState;
  /** A native menu item was chosen: the id of one of the window's own actions. */
  menu: { readonly action: string };
  /** An action's keys were chosen or reset, in this window or another. `key` names their preference. */
  rebound: { readonly key: string; readonly value: unknown };
}
