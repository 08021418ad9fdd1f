import type { branchRequests, InputView } from '#shared/api/debugging/branches.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import { label, serial, ticks } from '../arguments.ts';
import type { Debugger } from '../debugger.ts';
import { compare } from './compare.ts';
import { branchViews, inputViews } from './views.ts';

export function branchesFeature({ workspace }: Debugger): Feature<typeof branchRequests> {
  const labelled = (input: Omit<InputView, 'label'>): InputView => ({
    ...input,
    label: workspace.history.inputs.label(input.id),
  });

  const switchTo = (id: number): number =>
    workspace.jump('Switching branch', () => workspace.history.switchBranch(id));
  const moveInput = (id: number, tick?: number): number =>
    workspace.jump('Starting a new future', () => workspace.history.moveInput(id, tick));

  function rename(id: number, name: string | null): void {
    workspace.history.branches.rename(id, name);
    workspace.touch('branches');
  }

  function keep(name: string | undefined): number {
    const { branches, playhead } = workspace.history;
    const { id } = branches.current;
    if (name !== undefined) rename(id, name);
    branches.fork(playhead.timeline(), playhead.tick);
    return id;
  }

  function remove(id: number): void {
    workspace.history.branches.delete(id);
    workspace.touch('branches');
  }

  const branch = command('branch').requires('console');
  const input = command('input').requires('console');
  const here = (tick = workspace.history.tick) => ({ branch: workspace.history.branches.current.id, tick });
  return {
    commands: [
      branch.literal('list').runs('Lists the branches', () => branchViews(workspace.history)),
      branch
        .literal('switch')
        .argument('id', serial)
        .runs('Goes to another branch, at the same tick if it reaches that far', ({ id }) => switchTo(id)),
      branch
        .literal('keep')
        .optional('name', label)
        .runs('Leaves this branch as it is, and goes on in a copy', ({ name }) => keep(name)),
      branch
        .literal('name')
        .argument('id', serial)
        .optional('name', label)
        .runs('Names a branch, or takes its name away', ({ id, name = null }) => rename(id, name)),
      branch
        .literal('delete')
        .argument('id', serial)
        .runs('Deletes a branch for good', ({ id }) => remove(id)),
      branch
        .literal('compare')
        .argument('id', serial)
        .optional('tick', ticks)
        .runs('Lists the blocks that differ between another branch and this one', ({ id, tick }) =>
          compare(workspace, { ...here(tick), branch: id }, here(tick)),
        ),
      command('tick')
        .requires('console')
        .literal('compare')
        .argument('from', ticks)
        .optional('to', ticks)
        .runs('Lists the blocks that differ between two ticks, or between one and now', ({ from, to }) =>
          compare(workspace, here(from), here(to)),
        ),
      input
        .literal('list')
        .runs("Lists this branch's inputs", () => inputViews(workspace.history).values().map(labelled)),
      input
        .literal('move')
        .argument('id', serial)
        .argument('tick', ticks)
        .runs('Moves an input to another tick, on a new branch', ({ id, tick }) => moveInput(id, tick)),
      input
        .literal('delete')
        .argument('id', serial)
        .runs('Leaves an input out, on a new branch', ({ id }) => moveInput(id)),
    ],

    requests: {
      'branches.list': () => branchViews(workspace.history),
      'branches.switch': ({ id }) => switchTo(id),
      'branches.keep': ({ name }) => keep(name),
      'branches.rename': ({ id, name }) => rename(id, name),
      'branches.delete': ({ id }) => remove(id),
      'branches.compare': ({ from, to }) => compare(workspace, from, to),

      'inputs.list': ({ only, offset = 0, limit }) => {
        const all = inputViews(workspace.history);
        const skipped = all.filter(({ state }) => state === 'skipped');
        const listed = only === 'skipped' ? skipped : all.filter(({ carried }) => carried || !only);
        const inputs = listed.slice(offset, offset + limit).map(labelled);
        return { total: listed.length, skipped: skipped.length, inputs };
      },
      'inputs.move': ({ id, tick }) => void moveInput(id, tick),
      'inputs.delete': ({ id }) => void moveInput(id),
    },
  };
}
