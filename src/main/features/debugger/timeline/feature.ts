import {
  bookmarkSchema,
  type StepEdit,
  type timelineRequests,
  type TimelineView,
  type Track,
} from '#shared/api/debugging/timeline.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import type { ScheduleView } from '#shared/api/scheduling.ts';
import { UserError } from '#shared/errors.ts';
import { ORIGIN } from '#shared/geometry.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Scan } from '../../../project/scans.ts';
import { viewOf } from '../../scheduling/feature.ts';
import { workOf } from '../../scheduling/tasks.ts';
import { label, serial, ticks } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { KeptList } from '../kept-list.ts';
import type { TickWindow } from '../past/time-points.ts';
import { forecast } from './forecast.ts';
import type { Lanes } from './lanes.ts';
import { Marks } from './marks.ts';
import { playCommands } from './play-commands.ts';
import { TrackRows, type RowFilter } from './rows.ts';
import { SchedulingInputs } from './scheduling-inputs.ts';
import { editSequence } from './sequence-edits.ts';
import { stepCommands } from './step-commands.ts';
import { StepEditor } from './step-edits.ts';
import { animationsOf, TimelineSteps } from './steps.ts';
import { Tracks } from './tracks.ts';
import { trackOf } from './view.ts';

const MAX_BOOKMARKS = 1000;

interface Question extends TickWindow, RowFilter {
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

  const scheduling = new SchedulingInputs(workspace);
  const steps = (): TimelineSteps =>
    new TimelineSteps(scheduling.among(workspace.history.rewriter.allInputs()));
  const editor = new StepEditor(workspace, steps);

  function* lanesAt(length: number, window: TickWindow): Scan<Lanes> {
    const recorded = (tracks = tracks?.isCurrent ? tracks : new Tracks(past));
    yield* recorded.catchUp(length);
    return forecast(recorded, scheduling.among(workspace.history.playhead.inputsAhead), window);
  }

  function* view({ search, folded, offset = 0, limit, ...window }: Question): Scan<TimelineView> {
    const { all, horizon } = yield* lanesAt(settled, window);
    const rows = new TrackRows(world, steps());
    const listed = rows.list(all, { search, folded });
    const page = listed.slice(offset, offset + limit).map((entry) => rows.rowOf(entry, window));
    return { total: listed.length, horizon, tracks: page, marks: yield* marks.in(window) };
  }

  function* data(window: TickWindow): Scan<TimelineView<Track>> {
    // With no end to the window, a loop would have no last round.
    const foreseen = window.to === MAX_TICK ? { ...window, to: 0 } : window;
    const { all, horizon } = yield* lanesAt(past.recording.length, foreseen);
    const listed = all.map((lane) => trackOf(lane, world, window));
    return { total: all.length, horizon, tracks: listed, marks: yield* marks.in(window) };
  }

  function editSteps(tokens: readonly string[], edit: StepEdit): string[] {
    const all = steps();
    const found = tokens.map((token) => all.get(token));
    if (!found.every((step) => step !== undefined))
      throw new UserError('That step is no longer on the timeline');
    return editor.apply([...new Set(found)], edit);
  }

  function stepView(token: string): ScheduleView | null {
    const step = steps().get(token);
    if (!step) return null;
    const { task, name = '', pos = ORIGIN, due, interval, remaining } = step.plan;
    const { dimension } = step.input;
    return viewOf(
      { ...workOf(task), token: step.token, name, dimension, pos, due, interval, remaining },
      world,
    );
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
      ...stepCommands(steps, editor),
      command('timeline')
        .requires('console')
        .optional('from', ticks)
        .optional('to', ticks)
        .runs(
          'Gives the tracks of the schedules, and the marks of inputs and errors',
          ({ from = 0, to = MAX_TICK }) => past.readNow(data({ from, to, resolution: 1 })),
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
      'timeline.view': (question) => past.readInSlices(() => view(question)),
      'timeline.schedule': ({ token }) => {
        const schedule = world.scheduler.get(token);
        return schedule ? viewOf(schedule, world) : null;
      },
      'timeline.step': ({ token }) => stepView(token),
      'timeline.animations': ({ sequence }) => animationsOf(steps(), sequence),
      'timeline.edit': ({ tokens, edit }) => editSteps(tokens, edit),
      'timeline.editSequence': ({ sequence, edit }) => {
        editSequence(workspace, steps(), sequence, edit);
        return true;
      },
      'bookmarks.list': listBookmarks,
      'bookmarks.add': ({ tick, name }) => addBookmark(tick, name),
      'bookmarks.rename': ({ id, name }) => bookmarks.change(id, { name }),
      'bookmarks.remove': ({ id }) => bookmarks.remove(id),
    },
  };
}
