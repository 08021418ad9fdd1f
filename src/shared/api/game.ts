import { z } from 'zod';
import { posSchema } from './define.ts';

export const gameOperations = [
  /** A line in the game's grammar. At the origin 0 0 0, which is the console's default, it runs at the world spawn. */
  z.strictObject({
    kind: z.literal('game'),
    text: z.string(),
    origin: posSchema,
    /** Its value is then its result, and a failure is an error. Otherwise it is a `GameOutcome`. */
    mustSucceed: z.boolean(),
  }),
] as const;

export interface GameOutcome {
  readonly success: boolean;
  readonly result: number;
}
