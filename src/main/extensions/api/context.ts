import type { World } from 'tickstone';
import type { ExtensionView } from '#shared/api/extensions.ts';
import { UserError } from '#shared/errors.ts';
import type { DefinedEvents } from '#shared/extensions/events.ts';
import type { Scope } from '#shared/extensions/scope.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { BlockTypes } from '../blocks/block-types.ts';
import type { AsyncInputs } from './async-inputs.ts';
import type { ProjectEvents } from './project-events.ts';
import { ScriptWorld } from './script-world.ts';

/** What all the extensions of a project share. */
export interface Services {
  readonly workspace: Workspace;
  readonly blocks: BlockTypes;
  readonly projectEvents: ProjectEvents;
  readonly definedEvents: DefinedEvents;
  readonly inputs: AsyncInputs;
}

export type Provided = ExtensionView['provides'][number];

/** What one extension's API is made from. */
export interface Context extends Services {
  readonly scope: Scope;
  /** Like `scope.own`, and lists it in the panel meanwhile. */
  provide(provided: Provided, register: () => () => void): () => void;
}

/** Hands a handler a world to write to. If it throws, what it wrote is taken back. */
export function lendWorld<Result>(
  workspace: Workspace,
  level: Level,
  handler: (world: World) => Result,
): Result {
  const lease = { open: true, writes: 0 };
  try {
    return level.world.journal.atomically(() => {
      const result = handler(new ScriptWorld(workspace, level, lease));
      if (!(result instanceof Promise)) return result;
      // The rest of it can only fail for the same reason.
      result.catch(() => {});
      throw new UserError(
        'A handler that is given a world to write to cannot be asynchronous. Use a stream, a console command or perform.',
      );
    });
  } finally {
    lease.open = false;
  }
}
