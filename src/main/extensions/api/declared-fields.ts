import type { Field, Fields } from 'tickstone';
import { z } from 'zod';
import { UserError } from '#shared/errors.ts';
import { asJson, defaultOf, demandOf } from '#shared/fields.ts';

const common = {
  label: z.string().optional(),
  hidden: z.boolean().optional(),
  default: z.unknown().optional(),
};
const property = z
  .string()
  .regex(/^[a-z0-9_]+$/, 'must be in lower case')
  .optional();

const fieldSchema: z.ZodType = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ ...common, type: z.literal('boolean'), property }),
    z.strictObject({
      ...common,
      type: z.literal('number'),
      integer: z.boolean().optional(),
      min: z.number().optional(),
      max: z.number().optional(),
      property,
    }),
    z.strictObject({ ...common, type: z.literal('string'), colour: z.boolean().optional() }),
    z.strictObject({ ...common, type: z.literal('enum'), values: z.array(z.string()).min(1), property }),
    z.strictObject({ ...common, type: z.literal('list'), of: fieldSchema }),
    z.strictObject({ ...common, type: z.literal('long') }),
    z.strictObject({ ...common, type: z.literal('compound'), fields: z.record(z.string(), fieldSchema) }),
  ]),
);

/** A checked copy of what an extension declared, which can be sent to windows. */
export function checkedFields(declared: Fields, owner: string): Fields {
  const parsed = z.record(z.string(), fieldSchema).safeParse(declared);
  if (!parsed.success)
    throw new UserError(`The fields of ${owner} are wrong: ${z.prettifyError(parsed.error)}`);
  for (const [key, field] of Object.entries(parsed.data as Record<string, Field>)) {
    const demand = demandOf(field, defaultOf(field));
    if (demand) throw new UserError(`In ${owner}, the default of ${key} must be ${demand}`);
  }
  return asJson(parsed.data as Fields);
}
