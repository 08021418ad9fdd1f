import type { MessagePort } from 'node:worker_threads';
import type { Floor } from '#shared/api/app.ts';
import type { ProjectMethod, Push, Reply } from '#shared/api/contract.ts';
import type { WorkspaceOptions } from '../../project/options.ts';

/** Work that ends in a new project file. It runs in a thread, so that it can report progress and be stopped. */
export type Creation =
  | { readonly kind: 'empty'; readonly gameVersion?: string; readonly floor?: Floor }
  | { readonly kind: 'demo' }
  | { readonly kind: 'import'; readonly source: string; readonly gameVersion?: string }
  | { readonly kind: 'recover'; readonly source: string };

export type ThreadData =
  | {
      readonly task: 'open';
      readonly options: WorkspaceOptions;
      readonly port: MessagePort;
      readonly watch: Int32Array;
    }
  | {
      readonly task: 'create';
      readonly path: string;
      readonly force: boolean;
      readonly creation: Creation;
      readonly port: MessagePort;
    };

/** Connections are numbered by the host. Request 0 stands for the thread's task itself. */
export type ToThread =
  | { readonly type: 'join'; readonly connection: number; readonly clientId: string }
  | { readonly type: 'leave'; readonly connection: number }
  | {
      readonly type: 'request';
      readonly connection: number;
      readonly id: number;
      readonly method: ProjectMethod;
      readonly params: unknown;
    }
  | { readonly type: 'close' };

export type FromThread =
  | { readonly type: 'reply'; readonly id: number; readonly reply: Reply }
  | { readonly type: 'push'; readonly connection: number; readonly push: Push }
  | { readonly type: 'extensions'; readonly names: readonly string[] };
