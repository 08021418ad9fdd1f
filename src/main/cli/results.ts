import type { CommandOutcome } from '#shared/api/core.ts';
import { printable } from './terminal.ts';

/** Words the outcomes of commands for standard output. A long list's rows come ahead of its outcome. */
export interface ResultFormat {
  rows(rows: readonly string[]): string;
  outcome(outcome: CommandOutcome): string;
}

/** A line for each command. */
export function jsonFormat(): ResultFormat {
  let inList = false;
  return {
    rows(rows) {
      const lead = inList ? ',' : '{"ok":true,"value":[';
      inList = true;
      return lead + rows.join(',');
    },
    outcome(outcome) {
      const json = JSON.stringify(outcome.ok ? outcome : { ok: false, error: outcome.error.message });
      if (!inList) return `${json}\n`;
      inList = false;
      // Of a key that is given twice, readers of JSON keep the later value.
      return outcome.ok ? ']}\n' : `],${json.slice(1)}\n`;
    },
  };
}

/** A list gets a line for each item. */
export function textFormat(): ResultFormat {
  const rows = (items: readonly string[]): string =>
    items
      .map((json) => `${printable(json.startsWith('"') ? (JSON.parse(json) as string) : json)}\n`)
      .join('');
  return {
    rows,
    outcome: (outcome) =>
      outcome.ok && outcome.value !== null
        ? rows([outcome.value].flat().map((item) => JSON.stringify(item)))
        : '',
  };
}
