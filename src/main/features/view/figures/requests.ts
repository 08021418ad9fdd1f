import type { viewRequests } from '#shared/api/view.ts';
import type { Client, Feature } from '../../../project/feature.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { Past } from '../../debugger/past/past.ts';
import { FigureWatch } from './figure-watch.ts';
import { FilledMaps } from './filled-maps.ts';
import { Interpolation } from './interpolation.ts';

type Requests = NonNullable<Feature<Pick<typeof viewRequests, 'view.figures'>>['requests']>;

export function figureRequests(workspace: Workspace): Requests {
  const interpolation = new Interpolation(new Past(workspace, true));
  const maps = new FilledMaps(workspace.file.source);
  const watches = new Map<Client, FigureWatch>();
  workspace.left.add((client) => watches.delete(client));
  workspace.reloaded.add(() => watches.clear());
  workspace.committed.add((changes) => {
    for (const watch of watches.values()) watch.note(changes);
  });

  return {
    'view.figures'({ dimension, centre, radius, known }, client) {
      const level = workspace.world.level(dimension);
      const before = watches.get(client);
      const watch =
        before?.level === level
          ? before
          : new FigureWatch(level, workspace.game.entities.table, interpolation, maps);
      watches.set(client, watch);
      return watch.update(centre, radius, workspace.status.tick, known);
    },
  };
}
