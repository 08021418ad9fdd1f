import type { Clip } from '#shared/clip.ts';

/** What packs need from storage. The content of a file goes by its digest. */
export interface PackStore {
  text(digest: string): string;
  /** Whether the project was recovered from damage without this content. */
  wasLost(digest: string): boolean;
  /** A structure, for the project's version. Throws a `UserError` if the file is not one. */
  clip(digest: string): Clip;
  /** The digest of one of the game's own files, such as `data/minecraft/tags/item/logs.json`, if it can be had. */
  gameFile(path: string): string | undefined;
  /** The paths of the game's own files under a folder, as far as they can be had. */
  gameFilesIn(folder: string): readonly string[];
}
