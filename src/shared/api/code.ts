// The files of data packs, as the code editor reads and writes them.
import { z } from 'zod';
import type { Completion } from './core.ts';
import { packFileFields } from './datapacks.ts';
import { action, idSchema, query } from './define.ts';

export interface PackPath {
  readonly pack: string;
  /** Within the pack, with `/` between folders. */
  readonly path: string;
}

export interface PackListing {
  readonly name: string;
  readonly enabled: boolean;
  /** The folder that it follows, and that saving writes to. */
  readonly link?: string;
  /** Of the files that are text, sorted. */
  readonly paths: readonly string[];
}

export interface FileText {
  readonly text: string;
  readonly digest: string;
  /** Of the function or test that it defines, if it is the file that counts for that. */
  readonly id?: string;
}

/** In a pack's file or, without a pack, in the project's own function of that name. */
export interface TextMatch {
  readonly pack?: string;
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export const MAX_TEXT_MATCHES = 1000;

export const codeRequests = {
  /** These follow the topics `packs` and `packFiles`. */
  'code.packs': query({}).returns<PackListing[]>(),
  'code.read': query(packFileFields).returns<FileText | null>(),
  /** The file of the first of these kinds, such as `function` or `tags/block`, that has the id. */
  'code.locate': query({ kinds: z.array(idSchema).max(32), id: idSchema }).returns<PackPath | null>(),
  /** In any letter case. It stops at `MAX_TEXT_MATCHES`. */
  'code.find': query({ text: z.string().min(1).max(1000) }).returns<TextMatch[]>(),
  'code.complete': query({ line: z.string(), cursor: z.int().min(0) }).returns<Completion[]>(),
  /**
   * A null text removes the file. `base` is the digest of what was edited, or null for a new file. Gives false, and
   * writes nothing, if a linked folder holds anything else there, unless `overwrite` is set.
   */
  'code.save': action({
    ...packFileFields,
    text: z.string().nullable(),
    base: z.string().nullable(),
    overwrite: z.boolean().optional(),
  }).returns<boolean>(),
};
