/** How a project is to be opened. It is plain data, since it crosses to the project's thread. */
export interface WorkspaceOptions {
  readonly path: string;
  /** Extension modules named by `--extension`. */
  readonly extensions?: readonly string[];
  /** Leaves every extension off until they are reloaded. */
  readonly withoutExtensions?: boolean;
  /** The user's own folder, which holds `extensions/`. Tests leave it out. */
  readonly userFolder?: string;
  /** Whether windows use it, as opposed to a script. */
  readonly forWindows?: boolean;
  /** Extensions that hung the last thread, and stay off. */
  readonly hungExtensions?: readonly string[];
  /** How many chunks each dimension keeps in memory. */
  readonly cachedChunks?: number;
}
