import { z } from 'zod';
import { action, idSchema, query } from './define.ts';

/** A function tag's id begins with `#`. */
const functionId = idSchema.regex(
  /^#?[a-z0-9_.-]+:[a-z0-9_./-]+$/,
  'must be a lower-case id, such as my_map:gate',
);

export const functionOperations = [
  /** A null source removes the function. */
  z.strictObject({
    kind: z.literal('setFunctions'),
    functions: z.array(z.strictObject({ id: functionId, source: z.string().nullable() })),
  }),
  z.strictObject({ kind: z.literal('appendToFunction'), id: functionId, line: z.string() }),
  /** The game's `schedule function`: a command schedule that has the function's id as its name. */
  z.strictObject({
    kind: z.literal('scheduleFunction'),
    id: functionId,
    delay: z.int(),
    append: z.boolean(),
  }),
] as const;

export interface StoredFunction {
  /** `namespace:path`. A data pack's function tag is `#namespace:path`: a function that calls its members. */
  readonly id: string;
  /** The text of a `.mcfunction` file. */
  readonly source: string;
}

export interface FunctionProblem {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** It is one of the game's commands that Tickstone lacks. It is skipped here, and exported as it is. */
  readonly unsupported: boolean;
}

export const functionRequests = {
  /** These follow the topic `functions`. */
  'functions.list': query({}).returns<{ id: string; commands: number }[]>(),
  'functions.source': query({ id: idSchema }).returns<string | null>(),
  'functions.check': query({ source: z.string() }).returns<FunctionProblem[]>(),
  /** What has been typed but not saved, by the function's id. A null text drops it. */
  'functions.drafts': query({}).returns<Record<string, string>>(),
  /** For the drafts of packs' files: the digest of the text that each began from. */
  'functions.draftBases': query({}).returns<Record<string, string>>(),
  'functions.setDraft': action({
    id: z.string().min(1).max(2048),
    text: z.string().nullable(),
    base: z.string().optional(),
  }).returns(),
};
