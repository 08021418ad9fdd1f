import { z } from 'zod';
import { idSchema, query } from './define.ts';

const point = z.tuple([z.number(), z.number(), z.number()]).readonly();

export const cueSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('camera'), dimension: idSchema, position: point, target: point }),
  z.strictObject({ type: z.literal('notice'), text: z.string() }),
  /** For an extension's window module. */
  z.strictObject({ type: z.literal('custom'), id: idSchema, data: z.json() }),
]);

/** Something for a window to do at a moment of the recording. */
export type Cue = z.infer<typeof cueSchema>;

export const cueOperations = [
  /** Without a client, it is for every window. */
  z.strictObject({ kind: z.literal('cue'), cue: cueSchema, client: idSchema.optional() }),
] as const;

export const cueRequests = {
  /** The id under which cues find the window that asks. */
  'cues.client': query({}).returns<string>(),
};

export interface CuePushes {
  cue: Cue;
}
