import type { FunctionCoverage, TestResult, TestView } from '#shared/api/testing.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';

export type FinishedTest = TestView & TestResult;

/** A test's time is game time. An optional test that failed counts as skipped. */
export function junitReport(tests: readonly FinishedTest[], loadErrors: readonly string[]): string {
  const failed = tests.filter(({ ok }) => !ok);
  const skipped = failed.filter(({ optional }) => optional).length;
  const cases = tests.map(({ id, batch, ticks, error, optional }) => {
    const verdict =
      error === null ? '' : `<${optional ? 'skipped' : 'failure'} message="${escaped(error)}"/>`;
    return `<testcase name="${escaped(id)}" classname="${escaped(batch)}" time="${ticks / TICKS_PER_SECOND}">${verdict}</testcase>`;
  });
  const errors = loadErrors.map(
    (text) => `<testcase name="load" classname="load"><error message="${escaped(text)}"/></testcase>`,
  );
  const counts = `tests="${cases.length + errors.length}" failures="${failed.length - skipped}" errors="${errors.length}" skipped="${skipped}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="tickstone" ${counts}>`,
    ...[...errors, ...cases].map((line) => `    ${line}`),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

export function lcovReport(
  functions: readonly FunctionCoverage[],
  fileOf: (each: FunctionCoverage) => string,
): string {
  return functions
    .flatMap((each) => [
      `SF:${fileOf(each)}`,
      ...each.lines.map(([line, runs]) => `DA:${line},${runs}`),
      `LF:${each.lines.length}`,
      `LH:${each.lines.filter(([, runs]) => runs > 0).length}`,
      'end_of_record',
    ])
    .map((line) => `${line}\n`)
    .join('');
}

/** XML cannot hold most control characters in any form. */
function escaped(text: string): string {
  return text
    .replace(/[<>&"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}
