import { bookmarkSchema, type timelineRequests, type TimelineView } from '#shared/api/debugging/timeline.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { UserError } from '#shared/errors.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Scan } from '../../../project/scans.ts';
import { viewOf } from '../../scheduling/feature.ts';
import { label, serial, ticks } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { KeptList } from '../kept-list.ts';
import type { TickWindow } from '../past/time-points.ts';
import { Marks } from './marks.ts';
import { playCommands } from './play-commands.ts';
import { Tracks } from './tracks.ts';
import { labelOf, trackOf } from './view.ts';

const MAX_BOOKMARKS = 1000;

interface Question extends TickWindow {
  readonly search?: string;
  readonly offset?: number;
  readonly limit: number;
}

export function timelineFeature(shared: Debugger): Feature<typeof timelineRequests> {
  const { workspace, past } = shared;
  const { world } = workspace;
  const bookmarks = new KeptList(workspace, {
    noun: 'bookmark',
    schema: bookmarkSchema,
    limit: MAX_BOOKMARKS,
  });
  const marks = new Marks(shared);
  let tracks: Tracks | undefined;

  // Tracks remember what they have read, so a query must not show them records that may yet be taken back.
  let settled = 0;
  const settle = (): void => void (settled = past.recording.length);
  workspace.committed.add(settle);
  workspace.reloaded.add(settle);

  function* view({ search, offset = 0, limit, ...window }: Question, length: number): Scan<TimelineView> {
    if (!tracks?.isCurrent) tracks = new Tracks(past);
    const { lanes } = tracks;
    yield* tracks.catchUp(length);
    const words = search?.trim().toLowerCase();
    const listed = words ? lanes.filter((lane) => labelOf(lane, world).toLowerCase().includes(words)) : lanes;
    return {
      total: listed.length,
      horizon: tracks.horizon,
      tracks: listed.slice(offset, offset + limit).map((lane) => trackOf(lane, world, window)),
      marks: yield* marks.in(window),
    };
  }

  const listBookmarks = () => bookmarks.items.toSorted((a, b) => a.tick - b.tick);
  const addBookmark = (tick: number, name = `Tick ${tick}`): number => bookmarks.add({ tick, name });

  function goToBookmark(target: string): number {
    const found =
      bookmarks.items.find(({ name }) => name === target) ??
      bookmarks.items.find(({ id }) => String(id) === target);
    if (!found) throw new UserError(`There is no bookmark "${target}"`);
    workspace.history.goTo(found.tick);
    workspace.jumped.emit();
    return found.tick;
  }

  const bookmark = command('bookmark').requires('console');
  return {
    commands: [
      ...playCommands(workspace.clock),
      command('timeline')
        .requires('console')
        .optional('from', ticks)
        .optional('to', ticks)
        .runs(
          'Gives the tracks of the schedules, and the marks of inputs and errors',
          ({ from = 0, to = MAX_TICK }) =>
            past.readNow(view({ from, to, resolution: 1, limit: Infinity }, past.recording.length)),
        ),
      bookmark
        .literal('add')
        .optional('name', label)
        .optional('tick', ticks)
        .runs('Marks a tick, by default this one', ({ name, tick = world.tick }) => addBookmark(tick, name)),
      bookmark.literal('list').runs('Lists the bookmarks', listBookmarks),
      bookmark
        .literal('goto')
        .argument('target', { ...label, placeholder: 'NAME|ID' })
        .runs("Goes to a bookmark's tick", ({ target }) => goToBookmark(target)),
      bookmark
        .literal('name')
        .argument('id', serial)
        .argument('name', label)
        .runs('Renames a bookmark', ({ id, name }) => bookmarks.change(id, { name })),
      bookmark
        .literal('remove')
        .argument('id', serial)
        .runs('Removes a bookmark', ({ id }) => bookmarks.remove(id)),
    ],

    requests: {
      'timeline.view': (question) => past.readInSlices(() => view(question, settled)),
      'timeline.schedule': ({ token }) => {
        const schedule = world.scheduler.get(token);
        return schedule ? viewOf(schedule, world) : null;
      },
      'bookmarks.list': listBookmarks,
      'bookmarks.add': ({ tick, name }) => addBookmark(tick, name),
      'bookmarks.rename': ({ id, name }) => bookmarks.change(id, { name }),
      'bookmarks.remove': ({ id }) => bookmarks.remove(id),
    },
  };
}
