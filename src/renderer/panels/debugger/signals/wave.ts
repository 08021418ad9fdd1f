import type { Waveform } from '#shared/api/debugging/signals.ts';
import type { Axis } from '../axis.svelte.ts';

export const WAVE_HEIGHT = 28;
const HIGH = 5.5;
const LOW = WAVE_HEIGHT - 4.5;
const FULL_POWER = 15;
/** Roughly, in pixels. */
const LETTER_WIDTH = 6;

interface Wave {
  /** SVG paths. */
  readonly line: string;
  readonly area: string;
  /** Where there are more changes than can be told apart, as in a pulse within one tick. */
  readonly bursts: string;
  readonly labels: readonly { readonly x: number; readonly text: string }[];
}

/** Numbers and switches are drawn as levels, and anything else as a band with its value written in it. */
export function drawWave(waveform: Waveform, axis: Axis, from: number, to: number): Wave {
  const { initial, edges } = waveform;
  const isUnbounded = 'holder' in waveform || 'entity' in waveform;
  const stretches = [{ tick: from, value: initial, count: 1 }, ...edges];
  const levels = stretches.map(({ value }) => levelOf(value));
  const top = levels.reduce((most, level) => Math.max(most, level), isUnbounded ? 1 : FULL_POWER);
  const bottom = levels.reduce((least, level) => Math.min(least, level), 0);
  const isBand = Number.isNaN(top);

  let [line, area, bursts] = ['', '', ''];
  const labels: Wave['labels'][number][] = [];
  stretches.forEach(({ tick, value, count }, index) => {
    const [left, right] = [axis.x(tick), axis.x(stretches.at(index + 1)?.tick ?? to)];
    const y = isBand ? HIGH : LOW - ((LOW - HIGH) * (levels[index] - bottom)) / (top - bottom);
    if (isBand) line += value === '' ? '' : `M${left} ${LOW}V${HIGH}H${right}V${LOW}z`;
    else line += `${index === 0 ? `M${left} ${y}` : `V${y}`}H${right}`;
    if (value !== '') area += `M${left} ${LOW}V${y}H${right}V${LOW}z`;
    if (count > 1) bursts += `M${left} ${HIGH - 2}V${LOW + 2}`;

    const x = Math.max(left, 0) + 4;
    const isTelling = isBand || isUnbounded || (levels[index] > 0 && levels[index] < FULL_POWER);
    if (isTelling && x + value.length * LETTER_WIDTH < Math.min(right, axis.width))
      labels.push({ x, text: value });
  });
  return { line, area, bursts, labels };
}

function levelOf(value: string): number {
  if (value === 'true') return FULL_POWER;
  return value === 'false' ? 0 : Number(value);
}
