import { z } from 'zod';

const packName = z.string().regex(/^(?!\.\.?$)[^/\\]+$/, 'must be the name of a folder or a zip');

export const datapackOperations = [
  /** Adds a pack, or brings its files up to date. `changes` is the attachment that lists the files that differ. */
  z.strictObject({
    kind: z.literal('writePack'),
    name: packName,
    changes: z.string(),
    /** The folder to follow from here on. */
    link: z.string().optional(),
    enable: z.boolean(),
  }),
  z.strictObject({ kind: z.literal('enablePack'), name: packName, enabled: z.boolean() }),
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
