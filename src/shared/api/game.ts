import { z } from 'zod';
import { posSchema } from './define.ts';

export const gameOperations = [
  /** A line in the game's grammar. Without an origin, it runs at the world spawn. */
  z.strictObject({
    kind: z.literal('game'),
    text: z.string(),
    origin: posSchema.optional(),
    /** Its value is then its result, and a failure is an error. Otherwise it is a `GameOutcome`. */
    mustSucceed: z.boolean(),
  }),
] as const;

export interface GameOutcome {
  readonly success: boolean;
  readonly result: number;
}

interface Finding {
  readonly function: string;
  readonly line: number;
  readonly text: string;
}

export interface PackReport {
  functions: number;
  lines: number;
  /** Lines that the game would refuse too. Each keeps its whole function from loading. */
  readonly errors: (Finding & { readonly column: number; readonly message: string })[];
  /** Valid lines whose effect Tickstone leaves out. */
  readonly unsimulated: Finding[];
  /** Other files that do not load. */
  readonly files: { readonly pack: string; readonly file: string; readonly text: string }[];
  /** Predicates, loot tables, item modifiers and advancements that use something that Tickstone leaves out. */
  readonly unsimulatedFiles: PackReport['files'];
}
