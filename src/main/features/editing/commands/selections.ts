import type { Selection } from '#shared/api/editing.ts';
import { UserError } from '#shared/errors.ts';
import type { Region } from '#shared/geometry.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { CommandSource } from '../../../project/console/source.ts';

/** What each client has selected. */
export interface Selections {
  get(client: string | undefined): Selection | undefined;
  set(client: string | undefined, selection: Selection): void;
}

export interface Selected {
  readonly level: Level;
  readonly region: Region;
}

export function selectedBy({ client, level }: CommandSource, selections: Selections): Selected {
  const selection = selections.get(client);
  if (!selection?.region.length) throw new UserError('Nothing is selected. Use "select X Y Z X Y Z" first.');
  return { level: level.world.level(selection.dimension), region: selection.region };
}
