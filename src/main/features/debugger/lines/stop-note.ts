import type {
  FrameView,
  FunctionLine,
  LineResult,
  SourceView,
  StopView,
} from '#shared/api/debugging/lines.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { short } from '#shared/wording.ts';
import { Failure } from '../../../game/runtime/outcome.ts';
import type { Source } from '../../../game/runtime/source.ts';
import type { Call } from '../../../game/runtime/tracer.ts';
import { callerOf, type Point, type Trace } from './trace.ts';

/** A recursion may be tens of thousands deep, and an argument as long as a line. */
const MAX_FRAMES = 100;
const MAX_ARGUMENT_LENGTH = 1000;

/** What is known of a stop. It is stored with the playhead. */
export interface StopNote {
  /** The point's place in its passage's trace. */
  readonly index: number;
  /** Innermost first. */
  readonly stack: FunctionLine[];
  readonly view: StopView;
}

/** Call it while the world stands at the point. */
export function noteOf(trace: Trace, point: Point, tick: number): StopNote {
  const lines: Point[] = [];
  for (let line: Point | undefined = point; line; line = callerOf(line)) lines.push(line);
  const shown = lines.slice(0, MAX_FRAMES);
  const results = resultsIn(trace.points, shown);
  const frames = shown.map((line) => frameView(line, results.get(line.call) ?? []));
  const { index } = point;
  const { origin } = trace;
  if (point.kind === 'end')
    return { index, stack: [], view: { tick, origin, frames: [], depth: 0, ended: frames[0] } };
  const stack = lines.map(({ where }) => ({ function: where.function, line: where.line }));
  return { index, stack, view: { tick, origin, frames, depth: stack.length } };
}

/** Of the lines that are over, in the calls of those that are under way. */
function resultsIn(points: readonly Point[], underWay: readonly Point[]): Map<Call, LineResult[]> {
  const results = new Map(underWay.map(({ call }) => [call, [] as LineResult[]]));
  const unfinished = new Set(underWay.map((point) => (point.kind === 'branch' ? point.fork : point)));
  for (const point of points) {
    const list = point.kind === 'line' && results.get(point.call);
    if (!list || unfinished.has(point)) continue;
    const { where, outcome = null } = point;
    list.push({ line: where.line, result: outcome instanceof Failure ? outcome.message : outcome });
  }
  return results;
}

function frameView({ where, source, call, branch }: Point, results: LineResult[]): FrameView {
  return {
    function: where.function,
    line: where.line,
    isTest: call.isTest,
    source: sourceView(source),
    args: Object.fromEntries(
      [...(call.args ?? [])]
        .map(([name, value]) => [name, printSnbt(value).slice(0, MAX_ARGUMENT_LENGTH)] as const)
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
    branch: branch && { number: branch.index + 1, count: branch.count },
    results,
  };
}

function sourceView({ executor, level, pos, yaw, pitch }: Source): SourceView {
  const view = { executor: null, dimension: level.id, pos, yaw, pitch };
  if (!executor) return view;
  const name = executor.isPlayer ? executor.holder : [short(executor.type.id), ...executor.tags].join(' ');
  return { ...view, executor: { id: executor.id, name, pos: executor.pos } };
}
