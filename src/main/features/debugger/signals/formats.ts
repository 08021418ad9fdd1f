import type { Waveform } from '#shared/api/debugging/signals.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import { csvRow, type Write } from '../text-export.ts';

const MS_PER_TICK = 1000 / TICKS_PER_SECOND;
const WHOLE = /^-?\d{1,10}$/;

export interface Capture {
  readonly waveforms: readonly Waveform[];
  readonly firstTick: number;
  readonly lastTick: number;
}

/** Every edge of every probe, in the order in which they happened. */
function* changesIn({ waveforms }: Capture): Generator<{ tick: number; probe: number; value: string }> {
  const taken = waveforms.map(() => 0);
  const nextRecord = (probe: number): number => waveforms[probe].edges.at(taken[probe])?.record ?? Infinity;
  for (;;) {
    const probe = taken.reduce((first, _, each) => (nextRecord(each) < nextRecord(first) ? each : first), 0);
    if (nextRecord(probe) === Infinity) return;
    const { tick, value } = waveforms[probe].edges[taken[probe]++];
    yield { tick, probe, value };
  }
}

/** A row for the start, and one for each tick in which anything changes. A pulse within a tick takes more. */
export function writeCsv(capture: Capture, write: Write): void {
  const values = capture.waveforms.map(({ initial }) => initial);
  write(csvRow(['tick', ...capture.waveforms.map(({ name }) => name)]));
  const changed = new Set(values.keys());
  let rowTick = capture.firstTick;
  for (const { tick, probe, value } of changesIn(capture)) {
    if (tick !== rowTick || changed.has(probe)) {
      write(csvRow([rowTick, ...values]));
      changed.clear();
    }
    rowTick = tick;
    values[probe] = value;
    changed.add(probe);
  }
  write(csvRow([rowTick, ...values]));
}

/** A value change dump (IEEE 1364). A tick is 50 ms, and a probe's further changes within one come 1 ms apart. */
export function writeVcd(capture: Capture, write: Write): void {
  const wires = capture.waveforms.map(wireOf);
  const lines = [
    '$version Tickstone $end',
    '$timescale 1 ms $end',
    '$scope module world $end',
    ...wires.flatMap(({ declarations }) => declarations),
    '$upscope $end',
    '$enddefinitions $end',
    `#${capture.firstTick * MS_PER_TICK}`,
    '$dumpvars',
    ...wires.map((wire, probe) => wire.change(capture.waveforms[probe].initial)),
    '$end',
  ];
  write(`${lines.join('\n')}\n`);
  let time = capture.firstTick * MS_PER_TICK;
  const changed = new Set<number>();
  for (const { tick, probe, value } of changesIn(capture)) {
    const start = tick * MS_PER_TICK;
    const next = Math.min(Math.max(start, changed.has(probe) ? time + 1 : time), start + MS_PER_TICK - 1);
    if (next > time) {
      write(`#${(time = next)}\n`);
      changed.clear();
    }
    changed.add(probe);
    write(`${wires[probe].change(value)}\n`);
  }
  write(`#${(capture.lastTick + 1) * MS_PER_TICK}\n`);
}

function wireOf(waveform: Waveform): { declarations: string[]; change(value: string): string } {
  const { id, name, initial, edges } = waveform;
  const [code, label] = [`p${id}`, `${name.replace(/\W+/g, '_')}_${id}`];
  if ('entity' in waveform)
    return {
      declarations: [`$var real 64 ${code} ${label} $end`],
      change: (value) => `r${value || 'NaN'} ${code}`,
    };
  const values = [...new Set([initial, ...edges.map(({ value }) => value)])].filter(Boolean).sort();
  const isSwitch = values.every((value) => value === 'true' || value === 'false');
  const isNumber = values.every((value) => WHOLE.test(value));
  // A negative score is written in two's complement.
  const numberOf = (value: string): number =>
    isSwitch ? Number(value === 'true') : isNumber ? Number(value) >>> 0 : values.indexOf(value);
  const highest = values.reduce((most, value) => Math.max(most, numberOf(value)), isNumber ? 15 : 1);
  const width = isSwitch ? 1 : highest.toString(2).length;

  const plain = (text: string): string => text.replace(/[^\w:-]/g, '_');
  const legend = values.map((value, index) => `${index}=${plain(value)}`).join(' ');
  return {
    declarations: [
      `$var wire ${width} ${code} ${label} $end`,
      ...(isSwitch || isNumber ? [] : [`$comment ${code}: ${legend} $end`]),
    ],
    change(value) {
      const bits = value === '' ? 'x' : numberOf(value).toString(2);
      return width === 1 ? `${bits}${code}` : `b${bits} ${code}`;
    },
  };
}
