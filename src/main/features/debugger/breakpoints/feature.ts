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
import { seekTo, currentPoint } from '../steps/stepping.ts';
import { checkCommands } from './checks.ts';
import { triggerFor, wordCondition } from './conditions.ts';
import { conditionForms } from './forms.ts';
import { DEFAULT_WAIT, findNext, findPrevious } from './running.ts';
import { BreakpointSearch } from './search.ts';

const MAX_BREAKPOINTS = 256;

export function breakpointsFeature(shared: Debugger): Feature<typeof breakpointRequests> {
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

  /** What play looks out for, and the list that it was made from. */
  let armed: { readonly items: unknown; readonly search: BreakpointSearch | undefined } | undefined;
  clock.guard = (advance) => {
    if (armed?.items !== list.items)
      armed = {
        items: list.items,
        search: enabled().length > 0 ? new BreakpointSearch(shared, enabled()) : undefined,
      };
    const from = currentPoint(workspace.history);
    advance();
    const to = currentPoint(workspace.history);
    const hit = to.tick > from.tick ? armed.search?.firstHit(from, to) : armed.search?.lastHit(from, to);
    if (hit) stopAt(hit);
    return hit !== undefined;
  };

  function stopAt(hit: BreakpointHit): BreakpointHit {
    seekTo(workspace.history, hit);
    workspace.broadcast({ type: 'breakpoint', payload: hit });
    return hit;
  }

  function add(condition: Condition): number {
    triggerFor(shared, condition);
    return list.add({ condition, enabled: true });
  }

  function run(heading: Heading, id: number | undefined): BreakpointHit {
    const watched = id === undefined ? enabled() : [list.get(id)];
    if (watched.length === 0) throw new UserError('No breakpoint is on. Add one first.');
    const search = new BreakpointSearch(shared, watched);
    const what = watched.length === 1 ? wordCondition(watched[0].condition) : 'a breakpoint is hit';
    const from = currentPoint(workspace.history);
    clock.pause();
    workspace.jobs.describe('Running to a breakpoint');
    const gaveUp = (): string =>
      `There is no time in the next ${wordCount(DEFAULT_WAIT, 'tick')} when ${what}`;
    const hit =
      heading === 'forwards'
        ? findNext(workspace, search, from.tick + DEFAULT_WAIT, gaveUp)
        : findPrevious(workspace, search, from, what);
    stopAt(hit);
    workspace.jumped.emit();
    return hit;
  }

  const start = command('breakpoint').requires('console');
  return {
    commands: [
      ...conditionForms(start.literal('on')).map(({ syntax, when, conditionOf }) =>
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
        .runs('Runs to the next step that hits a breakpoint', ({ id }) => run('forwards', id)),
      start
        .literal('back')
        .optional('id', serial)
        .runs('Runs back to the last step that hit a breakpoint', ({ id }) => run('backwards', id)),
      ...checkCommands(shared),
    ],

    requests: {
      'breakpoints.list': views,
      'breakpoints.add': ({ condition }) => add(condition),
      'breakpoints.enable': ({ id, ...changes }) => list.change(id, changes),
      'breakpoints.remove': ({ id }) => list.remove(id),
      'breakpoints.run': ({ heading, id }) => run(heading, id),
    },
  };
}
