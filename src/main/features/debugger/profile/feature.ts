import type { Profile, profileRequests } from '#shared/api/debugging/profile.ts';
import { UserError } from '#shared/errors.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { ticks } from '../arguments.ts';
import type { LineDebugger } from '../lines/line-debugger.ts';
import { LineCosts } from './line-costs.ts';
import { TickCosts } from './tick-costs.ts';

export function profileFeature(workspace: Workspace, lines: LineDebugger): Feature<typeof profileRequests> {
  const costs = new TickCosts(workspace);
  workspace.runtime.onRun = (commands, limit) => costs.add(commands, limit);

  function measure(first: number, last: number): Profile {
    const { playhead, recording } = workspace.history;
    const [from, to] = [Math.max(first, recording.firstTick + 1), Math.min(last, playhead.endTick)];
    if (from > to) throw new UserError(`No tick from ${first} to ${last} is recorded. Run the clock first.`);
    workspace.jobs.describe('Profiling');
    workspace.touch('profile');
    return lines.attempt(() => {
      const { moment } = lines;
      const lineCosts = new LineCosts();
      for (let tick = from; tick <= to; tick++) {
        lineCosts.add(lines.trace(playhead.passagesAt(tick)[0]).points);
        workspace.world.reportProgress(tick - from, to - from);
      }
      lines.returnTo(moment);
      return { from, to, functions: lineCosts.report() };
    });
  }

  return {
    commands: [
      command('profile')
        .requires('console')
        .argument('from', ticks)
        .argument('to', ticks)
        .runs('Counts the commands of recorded ticks, and the lines run by function and line', (args) => {
          const profile = measure(args.from, args.to);
          return { ...profile, ticks: costs.between(profile.from, profile.to, 1) };
        }),
    ],

    requests: {
      'profile.ticks': ({ from, to, resolution }) => costs.between(from, to, resolution),
      'profile.measure': ({ from, to }) => measure(from, to),
    },
  };
}
