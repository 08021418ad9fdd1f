import type { Tickstone } from 'tickstone';
import { MARKER_FIELDS, MARKERS } from '#shared/api/markers.ts';
import type { Extensions } from '../../extensions/loader/extensions.ts';
import type { Feature } from '../../project/feature.ts';

/** Named places. They are built on nothing but the API that extensions have. */
export function markersFeature(extensions: Extensions): Feature {
  extensions.activateBuiltIn(markers);
  return { requests: {} };
}

function markers({ storage, command, args }: Tickstone): void {
  const stored = storage(MARKERS, { fields: MARKER_FIELDS });
  const marker = command('marker');

  marker
    .literal('add')
    .argument('pos', args.pos)
    .argument('name', args.text)
    .optional('range', args.number({ min: 0 }))
    .optional('colour', args.text)
    .runs(
      'Marks a place, with a ring of that range',
      ({ pos, name, range = 0, colour = MARKER_FIELDS.colour.default }, { world }) =>
        Number(stored.set(world, pos, { name, colour, range })),
    );
  marker
    .literal('remove')
    .argument('pos', args.pos)
    .runs('Removes the marker at a position', ({ pos }, { world }) => Number(stored.remove(world, pos)));
  marker
    .literal('list')
    .runs('Lists the markers', (_, { world }) =>
      stored.all(world).map(({ pos, data }) => ({ pos, ...data })),
    );
}
