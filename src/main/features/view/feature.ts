import type { viewRequests } from '#shared/api/view.ts';
import type { Client, Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { extentOf } from './extent.ts';
import { figureRequests } from './figures/requests.ts';
import { findLandmark } from './landmark.ts';
import { readAssets } from './packs/assets.ts';
import { findGameJar } from './packs/game-jar.ts';
import { readQuickly } from './reading.ts';
import { surfaceOf } from './surface.ts';
import { ViewWatch } from './watch.ts';

export function viewFeature(workspace: Workspace): Feature<typeof viewRequests> {
  const { world } = workspace;
  const watches = new Map<Client, ViewWatch>();
  workspace.left.add((client) => watches.delete(client));
  // Clients hear of a reload as the topic `*`, and ask for everything again.
  workspace.reloaded.add(() => watches.clear());
  workspace.committed.add(({ sections }) => {
    for (const watch of watches.values()) watch.note(sections[watch.level.index]);
  });

  return {
    requests: {
      ...figureRequests(workspace),
      'view.sync'({ dimension, centre, radius, knownStates, load }, client) {
        const level = world.level(dimension);
        const known = watches.get(client);
        const watch = known?.level === level ? known : new ViewWatch(level);
        watches.set(client, watch);
        watch.moveTo(centre, radius);
        const changed = watch.takeChanged();
        // Reading chunks may meet new states, so they are listed last.
        const chunks = readQuickly(load, (pos) => watch.read(pos));
        const states = world.states.since(knownStates).map(({ text }) => text);
        return { states, chunks, changed, moreChanged: watch.pending > 0 };
      },
      'view.landmark': ({ dimension, from, search }) => findLandmark(world.level(dimension), from, search),
      'view.extent': ({ dimension }) => extentOf(world.level(dimension)) ?? null,
      'view.surfaces': ({ dimension, ceiling, chunks }) =>
        readQuickly(chunks, (pos) => surfaceOf(world.level(dimension), pos, ceiling)),
      'view.packs': ({ game, packs }) =>
        readAssets(packs, game ? findGameJar(world.info.dataVersion) : undefined),
    },
  };
}
