import type { Push } from '#shared/api/contract.ts';
import type { Handlers, RequestSpec } from '#shared/api/define.ts';
import type { Operation } from '#shared/api/operations.ts';
import type { OperationRunners } from '../engine/operation.ts';
import type { WorldCommand } from './console/source.ts';

/** A window or a script that is connected to the project. */
export interface Client {
  /** Survives a reopen. */
  readonly id: string;
  push(push: Push): void;
}

/**
 * One area of the product, as a project offers it. A feature is made once the world exists and before
 * history opens, which is when it adds its tables, actions and behaviours.
 */
export interface Feature<Specs extends Record<string, RequestSpec> = Record<never, never>> {
  readonly requests: Handlers<Specs, Client>;
  readonly commands?: readonly WorldCommand[];
  readonly operations?: Partial<OperationRunners<Operation['kind']>>;
  /** Runs once history is open, before any request. */
  start?(): void | Promise<void>;
  stop?(): void | Promise<void>;
}
