import { z } from 'zod';

const member = z.union([
  z.string().transform((id) => ({ id, required: true })),
  z.object({ id: z.string(), required: z.boolean().default(true) }),
]);

export const tagFileSchema = z.object({ values: z.array(member), replace: z.boolean().default(false) });

/** An id, or `#` and the id of another tag. */
export type TagMember = z.infer<typeof member>;
