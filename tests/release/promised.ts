// The part of an answer that a release promises. The rest is masked, both when pins are made and when they are checked.
import type { Answer, CallResult } from './sandbox.ts';

/** Commands whose value is a handle: it is only good for passing back. */
const GIVES_HANDLE = /^(schedule (in|every|function|retime)|sequence add|entity add|clipboard attach)\b/;
/** A schedule's token or an entity's id, wherever it stands. */
const ALLOCATED_ID = /\bs#?\d+\b/g;
/** Fields that number a place in the recording. */
const RECORD_FIELDS = ['record', 'position'];

/** Masks handles, record numbers and the wording of errors and of help. */
export function promisedOfAnswers(answers: readonly Answer[]): Answer[] {
  const handles = new Set(answers.filter(({ line }) => GIVES_HANDLE.test(line)).map(({ value }) => value));
  for (const [, token] of JSON.stringify(answers).matchAll(/"token":"([^"]+)"/g)) handles.add(token);
  for (const [id] of JSON.stringify(answers).matchAll(ALLOCATED_ID)) handles.add(id);

  const mask = (key: string, value: unknown): unknown => {
    if (typeof value === 'number' && RECORD_FIELDS.includes(key)) return '<record>';
    if (typeof value !== 'string' || key === 'line') return value;
    if (key === 'error') return value && '<error>';
    return value.replace(/[^\s"]*[^\s":,]/g, (word) => (handles.has(word) ? '<handle>' : word));
  };
  return answers.map((answer) =>
    answer.line.startsWith('help') && Array.isArray(answer.value)
      ? {
          ...answer,
          value: Object.fromEntries(answer.value.map((item) => [/^[^\s:]+/.exec(item), '<help>'])),
        }
      : JSON.parse(JSON.stringify(answer, mask)),
  );
}

/** Keeps all that `run` prints, and the gist of what the others do. */
export function promisedOfCall({ stdout, ...call }: CallResult): object {
  const lines = stdout.split('\n').slice(0, -1);
  if (call.line.includes('--json')) {
    return { ...call, printed: promisedOfAnswers(lines.map((text) => ({ line: '', ...JSON.parse(text) }))) };
  }
  if (call.line.startsWith('run')) return { ...call, printed: lines };
  const gist = (lines[0] ?? '')
    .replace(/^\d+\.\d+\.\d+.*/, '<version>')
    .replace(/^(Usage:|.* is sound:).*/, '$1')
    .replace(/^(http:\/\/127\.0\.0\.1):\d+(.*=)[\w-]+$/, '$1:<port>$2<token>');
  return { ...call, printed: gist };
}
