import type { CommandOutcome, StreamedRows } from '#shared/api/core.ts';
import { printable } from './terminal.ts';

/** Words the outcomes of commands for standard output. A long list's rows come ahead of its outcome. */
export class Results {
  private readonly json: boolean;
  /** The list that has been begun. */
  private open: StreamedRows | undefined;

  constructor(json: boolean) {
    this.json = json;
  }

  rows(rows: StreamedRows): string {
    const { lines, key } = rows;
    if (!this.json && key === undefined) return lines.split('\n').map(asTextLine).join('');
    const opening = (this.json ? '{"ok":true,"value":' : '') + (key === undefined ? '[' : `{"${key}":[`);
    const text = (this.open ? ',' : opening) + lines.replaceAll('\n', ',');
    this.open = rows;
    return this.json ? text : printable(text);
  }

  outcome(outcome: CommandOutcome): string {
    const { open, json } = this;
    const whole = outcome.ok ? outcome : { ok: false, error: outcome.error.message };
    const value = outcome.ok ? outcome.value : null;
    this.open = undefined;
    if (!open) return json ? `${JSON.stringify(whole)}\n` : asText(value);

    const closing = open.key === undefined ? ']' : `]${restOf(value, open.key)}}`;
    if (!json) return `${printable(closing)}\n`;
    // Of a key that is given twice, readers of JSON keep the later value.
    return `${closing}${outcome.ok ? '' : restOf(whole)}}\n`;
  }
}

/** A list gets a line for each item. */
function asText(value: unknown): string {
  const items = value === null ? [] : [value].flat();
  return items.map((item) => asTextLine(JSON.stringify(item))).join('');
}

function asTextLine(json: string): string {
  return `${printable(json.startsWith('"') ? (JSON.parse(json) as string) : json)}\n`;
}

/** An object's members but for one, to follow those already printed. */
function restOf(value: unknown, printed?: string): string {
  return Object.entries(value ?? {})
    .filter(([key, item]) => key !== printed && item !== undefined)
    .map(([key, item]) => `,${JSON.stringify(key)}:${JSON.stringify(item)}`)
    .join('');
}
