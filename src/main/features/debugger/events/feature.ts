import {
  EVENT_TYPES,
  type EventFilter,
  type eventRequests,
  type EventView,
} from '#shared/api/debugging/events.ts';
import { closest } from '#shared/closest.ts';
import { quotedText, suggesting, time, word } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Debugger } from '../debugger.ts';
import { csvRow, exportText, formatFor, type ExportTarget } from '../text-export.ts';
import { Activity } from './activity.ts';

const FORMATS = {
  '.jsonl': { heading: '', line: (event: EventView) => `${JSON.stringify(event)}\n` },
  '.csv': {
    heading: csvRow(['tick', 'type', 'dimension', 'x', 'y', 'z', 'text']),
    line: ({ tick, type, dimension, pos, text }: EventView) =>
      csvRow([tick, type, dimension, pos?.[0], pos?.[1], pos?.[2], text]),
  },
};

export const eventType = suggesting(word, () => EVENT_TYPES);

export function eventsFeature({ workspace, past, log }: Debugger): Feature<typeof eventRequests> {
  const activity = new Activity(past);
  const segmentsFor = (filter: EventFilter, until?: number) => log.segmentsFor(filter, past.upTo(until));

  function* list(filter: EventFilter): Generator<EventView> {
    let found = false;
    for (const event of log.all(filter, segmentsFor(filter))) {
      found = true;
      yield event;
    }
    if (!found) for (const type of filter.types ?? []) warnIfUnknown(type);
  }

  function warnIfUnknown(type: string): void {
    const known = EVENT_TYPES.flatMap((each) => [each, each.split('.')[0]]);
    if (known.includes(type)) return;
    const meant = closest(type, known);
    const advice = meant ? `Did you mean "${meant}"?` : `There are: ${EVENT_TYPES.join(', ')}.`;
    workspace.world.warn(`There is no type of event "${type}". ${advice}`);
  }

  function exportEvents(target: ExportTarget, filter: EventFilter, until?: number): number {
    const { heading, line } = formatFor(target.path, FORMATS);
    workspace.jobs.describe('Exporting events');
    let count = 0;
    exportText(workspace, target, (write) => {
      write(heading);
      for (const event of log.all(filter, segmentsFor(filter, until))) {
        write(line(event));
        count++;
      }
    });
    return count;
  }

  const events = command('events').requires('console');
  const only = (type: string | undefined): EventFilter => (type === undefined ? {} : { types: [type] });
  const exporting = events.literal('export').argument('path', pathText);
  return {
    commands: [
      events
        .optional('type', eventType)
        .runs('Lists the events up to the playhead, oldest first', ({ type }) => list(only(type))),
      events
        .literal('between')
        .argument('from', time({ min: 0 }))
        .argument('to', time({ min: 0 }))
        .optional('type', eventType)
        .runs('Lists the events in a range of ticks', ({ from, to, type }) =>
          list({ ...only(type), fromTick: from, toTick: to }),
        ),
      events
        .literal('find')
        .argument('text', quotedText)
        .optional('type', eventType)
        .runs('Lists the events that hold these words', ({ text, type }) => list({ ...only(type), text })),
      exporting
        .optional('type', eventType)
        .optionalChoice('force', ['force'])
        .runs('Writes the events to a .jsonl or .csv file', ({ path, type, force }) =>
          exportEvents({ path, force: force !== undefined }, only(type)),
        ),
    ],

    requests: {
      'events.list': ({ filter, offset, limit, partial, until = workspace.history.playhead.position }) =>
        past.readInSlices(function* () {
          const all = segmentsFor(filter, until);
          const segments = partial ? log.withinReach(filter, all) : all;
          const page = yield* log.page(filter, segments, limit, offset);
          return { ...page, until, ...(segments.length < all.length && { partial: true as const }) };
        }),
      'events.activity': (window) => past.readInSlices(() => activity.in(window)),
      'events.types': () => past.readInSlices(() => log.types()),
      'events.export': ({ filter, until, ...target }) => exportEvents(target, filter, until),
    },
  };
}
