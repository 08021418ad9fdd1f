import {
  LINE_MOVES,
  type FunctionLine,
  type LineMove,
  type lineRequests,
} from '#shared/api/debugging/lines.ts';
import { UserError } from '#shared/errors.ts';
import { wordCount } from '#shared/wording.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import { LineSearch } from '../breakpoints/line-search.ts';
import { DEFAULT_WAIT, noEarlierHit } from '../breakpoints/running.ts';
import type { Debugger } from '../debugger.ts';
import type { LineDebugger } from './line-debugger.ts';
import { MOVES } from './moves.ts';
import { stopBeforeRecord } from './record-lines.ts';

export function linesFeature({ workspace }: Debugger, lines: LineDebugger): Feature<typeof lineRequests> {
  const anyLine = new LineSearch(workspace, lines, [{ id: 0, atLine: () => 'A line runs' }]);

  /** False if the move leads out of the tick or input that the playhead is in. */
  function moveWithin(move: LineMove): boolean {
    const from = lines.moment;
    if (!from.stop || lines.stack.length === 0) return false;
    const { passage, index } = from.stop;
    const points = lines.pointsOf(passage);
    const target = MOVES[move](points, points[index]);
    if (target) lines.stopAt(passage, target.index);
    else lines.returnTo(from);
    return target !== undefined;
  }

  function step(move: LineMove): FunctionLine[] {
    workspace.jobs.describe('Stepping');
    lines.attempt(() => {
      if (move === 'out' && lines.stack.length === 0) throw new UserError('No function is under way');
      if (moveWithin(move)) return;
      if (move === 'back' || move === 'previousBranch')
        anyLine.run('backwards', noEarlierHit(workspace, "a function's line runs"));
      else anyLine.run('forwards', `No function runs in the next ${wordCount(DEFAULT_WAIT, 'tick')}`);
    });
    return lines.stack;
  }

  const start = command('step').requires('console');
  return {
    commands: [
      start
        .literal('line')
        .choice('move', LINE_MOVES)
        .runs("Steps through a function's lines, and gives the new stack", ({ move }) => step(move)),
      start
        .literal('branch')
        .choice('heading', ['next', 'back'])
        .runs('Steps to another branch of a line that forks, and gives the new stack', ({ heading }) =>
          step(heading === 'next' ? 'nextBranch' : 'previousBranch'),
        ),
      start.literal('stack').runs('Gives the lines under way, innermost first', () => lines.stack),
      start
        .literal('frames')
        .runs(
          "Gives the calls under way, each with its executor, macro arguments and lines' results",
          () => lines.note?.view.frames ?? [],
        ),
    ],

    requests: {
      'lines.stop': () => lines.note?.view ?? null,
      'lines.step': ({ move }) => step(move),
      'lines.goTo'({ record, ...where }) {
        lines.attempt(() => stopBeforeRecord(workspace, lines, record, where));
        workspace.jumped.emit();
        return lines.stack;
      },
    },
  };
}
