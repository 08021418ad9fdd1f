import type { Breakpoint, LineCondition } from '#shared/api/debugging/breakpoints.ts';
import type { FrameView, LineResult } from '#shared/api/debugging/lines.ts';
import type { FunctionCoverage } from '#shared/api/testing.ts';
import type { LineMark } from './marks.ts';

export type LineBreakpoint = Breakpoint & { readonly condition: Extract<LineCondition, { kind: 'line' }> };

export function breakpointMarks(breakpoints: readonly LineBreakpoint[]): LineMark[] {
  return breakpoints.map(({ enabled, condition: { line, test } }) => ({
    line,
    gutter: `breakpoint ${test ? 'conditional' : ''} ${enabled ? '' : 'off'}`,
  }));
}

export function coverageMarks(lines: FunctionCoverage['lines']): LineMark[] {
  return lines.map(([line, runs]) => ({ line, gutter: runs > 0 ? 'covered' : 'uncovered' }));
}

/** `role` says whether the call is the innermost, waits for one that it made, or has ended. */
export function frameMarks({ line, results }: FrameView, role: 'next' | 'waiting' | 'ended'): LineMark[] {
  return [...results.map(resultMark), ...(role === 'ended' ? [] : [{ line, text: role }])];
}

function resultMark({ line, result }: LineResult): LineMark {
  if (typeof result === 'string') return { line, text: 'failed', remark: `✗ ${result}` };
  return { line, text: 'ran', remark: result === null ? 'no result' : `→ ${result}` };
}
