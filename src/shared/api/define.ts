import { z } from 'zod';
import { MAX_COORDINATE } from '../geometry.ts';

/** Parameters are JSON values. Results may also hold `Uint8Array`s, which both transports carry unchanged. */
export interface RequestSpec<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly params: Schema;
  /** A query only reads, so it is answered even in the middle of long work. Actions wait their turn. */
  readonly kind: 'query' | 'action';
  /** Never set: it only carries the type. */
  readonly result?: Result;
}

function declare(kind: RequestSpec['kind']) {
  return <Shape extends z.ZodRawShape>(shape: Shape) => ({
    returns: <Result = void>(): RequestSpec<z.ZodObject<Shape, z.core.$strict>, Result> => ({
      params: z.strictObject(shape),
      kind,
    }),
  });
}

export const query = declare('query');
export const action = declare('action');

export type ResultOf<Spec> = Spec extends RequestSpec<z.ZodType, infer Result> ? Result : never;

/** One function for each request in `Specs`. */
export type Handlers<Specs extends Record<string, RequestSpec>, Context> = {
  [Method in keyof Specs]: (
    params: z.output<Specs[Method]['params']>,
    context: Context,
  ) => ResultOf<Specs[Method]> | Promise<ResultOf<Specs[Method]>>;
};

export const MAX_TICK = 2 ** 31 - 1;

const coordinate = z.int().min(-MAX_COORDINATE).max(MAX_COORDINATE);

export const posSchema = z.tuple([coordinate, coordinate, coordinate]).readonly();
export const boxSchema = z
  .strictObject({ min: posSchema, max: posSchema })
  .refine(({ min, max }) => min.every((low, axis) => low <= max[axis]), 'min must not exceed max');
export const regionSchema = z.array(boxSchema).max(100_000).readonly();
export const tickSchema = z.int().min(0).max(MAX_TICK);
export const idSchema = z.string().min(1).max(256);

export const NAMESPACED_ID = /^[a-z0-9_.-]+:[a-z0-9_./-]+$/;
export const namespacedId = idSchema.regex(NAMESPACED_ID, 'must be a lower-case id, such as my_map:gate');
