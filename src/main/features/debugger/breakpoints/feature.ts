import {
  breakpointSchema,
  type BreakpointHit,
  type breakpointRequests,
  type Condition,
} from '#shared/api/debugging/breakpoints.ts';
import { UserError } from '#shared/errors.ts';
import { wordCount } from '#shared/wording.ts';
import type { Heading } from '../../../engine/history/records.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import { serial } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { KeptList } from '../kept-list.ts';
import type { LineDebugger } from '../lines/line-debugger.ts';
import { checkCondition, watchFor } from '../lines/watches.ts';
import { seekTo, currentPoint } from '../steps/stepping.ts';
import { checkCommands } from './checks.ts';
import { triggerFor, wordCondition } from './conditions.ts';
import { conditionForms, lineConditionForms } from './forms.ts';
import { LineSearch } from './line-search.ts';
import { DEFAULT_WAIT, findNext, findPrevious, noEarlierHit } from './running.ts';
import { BreakpointSearch, type SearchedBreakpoint } from './search.ts';

const MAX_BREAKPOINTS = 256;

export function breakpointsFeature(
  shared: Debugger,
  lines: LineDebugger,
): Feature<typeof breakpointRequests> {
  const { workspace } = shared;
  const { clock } = workspace;
  const list = new KeptList(workspace, {
    noun: 'breakpoint',
    schema: breakpointSchema,
    limit: MAX_BREAKPOINTS,
  });
  const enabled = () => list.items.filter((breakpoint) => breakpoint.enabled);
  const views = () =>
    list.items.map((breakpoint) => ({ ...breakpoint, text: wordCondition(breakpoint.condition) }));

  /** Functions are run again only for breakpoints that need it. */
  function searchFor(breakpoints: readonly SearchedBreakpoint[]): BreakpointSearch | LineSearch {
    const inRecords = new BreakpointSearch(shared, breakpoints);
    const watches = breakpoints.flatMap(({ id, condition }) => watchFor(workspace, id, condition) ?? []);
    return watches.length > 0 ? new LineSearch(workspace, lines, watches, inRecords) : inRecords;
  }

  /** What play looks out for, and the list that it was made from. */
  let armed: { readonly items: unknown; readonly search?: BreakpointSearch | LineSearch } | undefined;
  clock.guard = (advance) => {
    if (armed?.items !== list.items)
      armed = { items: list.items, search: enabled().length > 0 ? searchFor(enabled()) : undefined };
    const { search } = armed;
    const hit = search instanceof LineSearch ? search.play(advance, clock.rate) : playPast(search, advance);
    if (hit) announce(hit);
    return hit !== undefined;
  };

  function playPast(search: BreakpointSearch | undefined, advance: () => void): BreakpointHit | undefined {
    const from = currentPoint(workspace.history);
    advance();
    const to = currentPoint(workspace.history);
    const hit = to.tick > from.tick ? search?.firstHit(from, to) : search?.lastHit(from, to);
    return hit && stopAt(hit);
  }

  function stopAt(hit: BreakpointHit): BreakpointHit {
    seekTo(workspace.history, hit);
    return hit;
  }

  function announce(hit: BreakpointHit): void {
    workspace.broadcast({ type: 'breakpoint', payload: hit });
  }

  function checked(condition: Condition): Condition {
    triggerFor(shared, condition);
    checkCondition(workspace, condition);
    return condition;
  }

  const add = (condition: Condition): number => list.add({ condition: checked(condition), enabled: true });

  function run(heading: Heading, id: number | undefined): BreakpointHit {
    const watched = id === undefined ? enabled() : [list.get(id)];
    if (watched.length === 0) throw new UserError('No breakpoint is on. Add one first.');
    const search = searchFor(watched);
    const what = watched.length === 1 ? wordCondition(watched[0].condition) : 'a breakpoint is hit';
    const from = currentPoint(workspace.history);
    clock.pause();
    workspace.jobs.describe('Running to a breakpoint');
    const gaveUp = (): string =>
      `There is no time in the next ${wordCount(DEFAULT_WAIT, 'tick')} when ${what}`;
    const hit =
      search instanceof LineSearch
        ? search.run(heading, heading === 'forwards' ? gaveUp() : noEarlierHit(workspace, what))
        : stopAt(
            heading === 'forwards'
              ? findNext(workspace, search, from.tick + DEFAULT_WAIT, gaveUp)
              : findPrevious(workspace, search, from, what),
          );
    announce(hit);
    workspace.jumped.emit();
    return hit;
  }

  const start = command('breakpoint').requires('console');
  const on = start.literal('on');
  return {
    commands: [
      ...[...conditionForms(on, shared.past.entities), ...lineConditionForms(on)].map(
        ({ syntax, when, conditionOf }) =>
          syntax.runs(`Pauses play when ${when}`, (args, source) => add(conditionOf(args, source))),
      ),
      start.literal('list').runs('Lists the breakpoints', views),
      start
        .choice('switch', ['enable', 'disable'])
        .argument('id', serial)
        .runs('Turns a breakpoint on or off', (args) =>
          list.change(args.id, { enabled: args.switch === 'enable' }),
        ),
      start
        .literal('remove')
        .argument('id', serial)
        .runs('Removes a breakpoint', ({ id }) => list.remove(id)),
      start.literal('clear').runs('Removes every breakpoint', () => list.clear()),
      start
        .literal('next')
        .optional('id', serial)
        .runs('Runs to the next step or line that hits a breakpoint', ({ id }) => run('forwards', id)),
      start
        .literal('back')
        .optional('id', serial)
        .runs('Runs back to the last step or line that hit a breakpoint', ({ id }) => run('backwards', id)),
      ...checkCommands(shared),
    ],

    requests: {
      'breakpoints.list': views,
      'breakpoints.add': ({ condition }) => add(condition),
      'breakpoints.change': ({ id, condition }) => list.change(id, { condition: checked(condition) }),
      'breakpoints.enable': ({ id, ...changes }) => list.change(id, changes),
      'breakpoints.remove': ({ id }) => list.remove(id),
      'breakpoints.run': ({ heading, id }) => run(heading, id),
    },
  };
}
