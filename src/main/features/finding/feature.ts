import { MAX_MATCHES, type findingRequests, type SearchState, type Wanted } from '#shared/api/finding.ts';
import { integer, quotedText } from '#shared/commands/arguments.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import { UserError } from '#shared/errors.ts';
import { mask, registered } from '../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';
import type { Feature } from '../../project/feature.ts';
import { finishScan, scanInSlices, type Scan } from '../../project/scans.ts';
import type { Workspace } from '../../project/workspace.ts';
import { Search } from './search.ts';

const USUAL_LIMIT = 100;
/** How long a search runs before the window is told what it has found so far. */
const STRETCH_MS = 120;

const FORMS: readonly [Wanted['kind'], name: string, ArgumentType<string, CommandSource>, what: string][] = [
  ['block', 'mask', mask, 'blocks that match a mask'],
  ['entity', 'type', registered('entity_type'), 'entities of a type'],
  ['item', 'item', registered('item'), 'blocks and entities that hold an item'],
  ['text', 'words', quotedText, 'signs, commands, books, names and tags with these words'],
];

/** Finding blocks, entities, items and text anywhere in the world. */
export function findingFeature(workspace: Workspace): Feature<typeof findingRequests> {
  const searches = new Map<string, Search>();
  workspace.left.add(({ id }) => searches.delete(id));

  const commands = FORMS.map(([kind, name, type, what]): WorldCommand =>
    command('find')
      .literal(kind)
      .argument(name, type)
      .optional('limit', integer({ min: 1, max: MAX_MATCHES }))
      .runs(`Lists the nearest ${USUAL_LIMIT} ${what}, in any dimension`, (args, { level, origin }) => {
        const search = new Search(level, origin, { kind, text: args[name] }, args.limit ?? USUAL_LIMIT);
        workspace.jobs.describe('Searching the world');
        finishScan(search.scan, level.world.reportProgress);
        return search.state.matches;
      }),
  );

  return {
    commands,
    requests: {
      'find.begin'({ wanted, dimension, near, limit }, { id }) {
        const search = new Search(workspace.world.level(dimension), near, wanted, limit);
        searches.set(id, search);
        return advance(search);
      },
      'find.continue'(_, { id }) {
        const search = searches.get(id);
        if (!search) throw new UserError('The project was opened again meanwhile. Search once more.');
        return advance(search);
      },
    },
  };
}

function advance(search: Search): SearchState | Promise<SearchState> {
  function* stretch(): Scan<SearchState> {
    const deadline = performance.now() + STRETCH_MS;
    while (!search.scan.next().done && performance.now() < deadline) yield 0;
    return search.state;
  }
  // Each chunk is read as it stands when its turn comes, so an edit meanwhile spoils nothing.
  return scanInSlices(() => ({ scan: stretch(), isStale: () => false }));
}
