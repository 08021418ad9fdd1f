import { z } from 'zod';
import { query } from './define.ts';

const packName = z.string().regex(/^(?!\.\.?$)[^/\\]+$/, 'must be the name of a folder or a zip');

export const packFileFields = { pack: packName, path: z.string().min(1).max(1024) };

export const datapackOperations = [
  /** Adds a pack, or brings its files up to date. `changes` is the attachment that lists the files that differ. */
  z.strictObject({
    kind: z.literal('writePack'),
    name: packName,
    changes: z.string(),
    /** The folder to follow from here on. */
    link: z.string().optional(),
    enable: z.boolean(),
    /** False keeps `#minecraft:load` from running. */
    load: z.boolean().optional(),
  }),
  /** Changes one file, if it still is the one that it `replaces`. Both are digests, or null for no file. */
  z.strictObject({
    kind: z.literal('savePackFile'),
    ...packFileFields,
    digest: z.string().nullable(),
    replaces: z.string().nullable(),
    load: z.boolean(),
  }),
  z.strictObject({ kind: z.literal('enablePack'), name: packName, enabled: z.boolean() }),
  z.strictObject({ kind: z.literal('removePack'), name: packName }),
  z.strictObject({ kind: z.literal('reloadPacks') }),
  /** Takes in the packs and the saved state of the imported world. */
  z.strictObject({ kind: z.literal('importWorld') }),
] as const;

export const packChangesSchema = z.array(
  z.strictObject({
    path: z.string(),
    /** Null removes the file. */
    digest: z.string().nullable(),
    fault: z.string().optional(),
  }),
);

export type PackChange = z.infer<typeof packChangesSchema>[number];

interface PackView {
  readonly name: string;
  readonly enabled: boolean;
  /** The folder that it follows. */
  readonly link?: string;
  /** It came with the imported world, and so can be disabled but not removed. */
  readonly imported: boolean;
}

export const datapackRequests = {
  /** In load order. Follows the topic `packs`. */
  'datapacks.list': query({}).returns<PackView[]>(),
};
