import { z } from 'zod';
import { action, idSchema, namespacedId, posSchema, query } from './define.ts';

export const extensionOperations = [
  /** Runs an extension's action at once. `data` is SNBT. */
  z.strictObject({
    kind: z.literal('action'),
    action: namespacedId,
    pos: posSchema,
    id: z.int32(),
    data: z.string(),
  }),
] as const;

export interface ExtensionView {
  readonly name: string;
  readonly path: string;
  readonly state: 'running' | 'failed' | 'hung' | 'off';
  /** The latest, oldest first. */
  readonly errors: readonly {
    readonly text: string;
    readonly where: string | null;
    readonly count: number;
  }[];
  readonly provides: readonly {
    readonly kind: 'block' | 'action' | 'storage' | 'command' | 'listener';
    readonly id: string;
  }[];
  /** The URL of its window module, relative to the page. */
  readonly windowModule: string | null;
}

export const extensionRequests = {
  /** Follows the topic `extensions`. */
  'extensions.list': query({}).returns<{
    folder: string | null;
    extensions: ExtensionView[];
    examples: string[];
  }>(),
  'extensions.reload': action({}).returns(),
  /** Copies one of the examples into the user's folder, and loads it. */
  'extensions.addExample': action({ name: idSchema }).returns(),
  /** The JavaScript at `/extensions/PATH`, for the app's protocol and its server. */
  'extensions.module': query({ path: z.string().max(4096) }).returns<string | null>(),
};
