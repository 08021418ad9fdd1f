// The one contract between the main process and its clients. Every type on either side derives from it.
import { z } from 'zod';
import { UserError, type ErrorData } from '../errors.ts';
import { appRequests, type AppPushes } from './app.ts';
import { chunkRequests } from './chunks.ts';
import { codeRequests } from './code.ts';
import { containerRequests } from './containers.ts';
import { coreRequests, type CorePushes } from './core.ts';
import { cueRequests, type CuePushes } from './cues.ts';
import { datapackRequests } from './datapacks.ts';
import { debuggingRequests, type DebuggingPushes } from './debugging.ts';
import type { ResultOf } from './define.ts';
import { editingRequests } from './editing.ts';
import { extensionRequests } from './extensions.ts';
import { fieldRequests } from './fields.ts';
import { filesRequests } from './files.ts';
import { findingRequests } from './finding.ts';
import { functionRequests } from './functions.ts';
import { playerRequests } from './players.ts';
import { schedulingRequests } from './scheduling.ts';
import { sequenceRequests } from './sequences.ts';
import { simulationRequests } from './simulation.ts';
import { storageRequests } from './storages.ts';
import { testingRequests } from './testing.ts';
import { viewRequests } from './view.ts';

export const projectRequests = {
  ...coreRequests,
  ...schedulingRequests,
  ...sequenceRequests,
  ...editingRequests,
  ...chunkRequests,
  ...containerRequests,
  ...findingRequests,
  ...simulationRequests,
  ...viewRequests,
  ...filesRequests,
  ...functionRequests,
  ...codeRequests,
  ...datapackRequests,
  ...storageRequests,
  ...fieldRequests,
  ...cueRequests,
  ...extensionRequests,
  ...debuggingRequests,
  ...playerRequests,
  ...testingRequests,
};

const requests = { ...appRequests, ...projectRequests };

export type Method = keyof typeof requests;
export type ProjectMethod = keyof typeof projectRequests;
export type Params<M extends Method> = z.input<(typeof requests)[M]['params']>;
export type Result<M extends Method> = ResultOf<(typeof requests)[M]>;

export type Pushes = AppPushes & CorePushes & CuePushes & DebuggingPushes;
export type Push = {
  [Type in keyof Pushes]: { readonly type: Type; readonly payload: Pushes[Type] };
}[keyof Pushes];

export type Reply<Value = unknown> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: ErrorData };

/** What a window talks through: the preload's bridge, or a WebSocket. */
export interface Transport {
  request<M extends Method>(method: M, params: Params<M>): Promise<Reply<Result<M>>>;
  /** Returns a function that stops listening. */
  onPush(listener: (push: Push) => void): () => void;
  /** Emitted when a connection is lost, and when it is back. */
  onConnection?(listener: (connected: boolean) => void): () => void;
  /** Where a dropped file lies on disk. */
  pathOf?(file: File): string;
}

/** Checks a request from outside against the contract. */
export function parseRequest(method: unknown, params: unknown): { method: Method; params: unknown } {
  if (typeof method !== 'string' || !Object.hasOwn(requests, method)) {
    throw new UserError(`Unknown request ${String(method).slice(0, 100)}`);
  }
  const parsed = requests[method as Method].params.safeParse(params);
  if (!parsed.success)
    throw new UserError(`Malformed request ${method}: ${z.prettifyError(parsed.error).slice(0, 1000)}`);
  return { method: method as Method, params: parsed.data };
}
