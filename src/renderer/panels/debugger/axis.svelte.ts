import { MAX_TICK } from '#shared/api/define.ts';
import { clamp } from '#shared/clamp.ts';

const MIN_SPAN = 8;
const USUAL_SPAN = 120;
/** Up to here, a view that the user has left alone widens to keep all of the past and the schedules in sight. */
const WIDEST_UNASKED = 2000;
/** Room before tick 0, as a share of the span, so that what happens at it is not cut in half. */
const LEAD = 0.015;

/** The stretch of ticks that the timeline and the waveforms show. */
export class Axis {
  /** The tick at the left edge. */
  from = $state(-USUAL_SPAN * LEAD);
  span = $state(USUAL_SPAN);
  /** In pixels. */
  width = $state(600);
  private isChosen = false;

  get to(): number {
    return this.from + this.span;
  }

  get pixelsPerTick(): number {
    return this.width / this.span;
  }

  /** Kept near the view, since a browser draws nothing that lies millions of pixels away. */
  x(tick: number): number {
    return clamp((tick - this.from) * this.pixelsPerTick, -this.width, 2 * this.width);
  }

  shows(tick: number): boolean {
    return tick >= this.from && tick <= this.to;
  }

  /** The nearest tick that exists. */
  tickAt(x: number): number {
    return clamp(Math.round(this.from + x / this.pixelsPerTick), 0, MAX_TICK);
  }

  /** What to ask for. It is rounded outwards, so that a little panning asks for nothing new. */
  window(pixelsPerSlot: number): { from: number; to: number; resolution: number } {
    const grain = 2 ** Math.ceil(Math.log2(this.span / 8));
    return {
      from: Math.max(0, (Math.floor(this.from / grain) - 1) * grain),
      to: Math.min(MAX_TICK, (Math.ceil(this.to / grain) + 1) * grain),
      resolution: 2 ** Math.max(0, Math.ceil(Math.log2(pixelsPerSlot / this.pixelsPerTick))),
    };
  }

  /** Round numbers of ticks, at least this many pixels apart. */
  graduations(pixels: number): number[] {
    const least = Math.max(1, pixels / this.pixelsPerTick);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
    const first = Math.max(0, Math.ceil(this.from / step));
    return Array.from(
      { length: Math.floor(this.to / step) - first + 1 },
      (_, index) => (first + index) * step,
    );
  }

  /** The tick `around` stays where it is. */
  zoom(factor: number, around: number): void {
    this.isChosen = true;
    const span = clamp(this.span / factor, MIN_SPAN, MAX_TICK);
    this.show(around - ((around - this.from) * span) / this.span, span);
  }

  pan(pixels: number): void {
    this.isChosen = true;
    this.show(this.from + pixels / this.pixelsPerTick, this.span);
  }

  fit(lastTick: number): void {
    this.show(-Infinity, clamp(lastTick * 1.1, USUAL_SPAN / 4, MAX_TICK));
  }

  /** Widens a view that the user has left alone, so that it takes in a tick that is not far off. */
  include(tick: number): void {
    if (!this.isChosen && tick > this.to && tick < WIDEST_UNASKED) this.fit(tick);
  }

  /** Widens the view or turns the page, if the tick is out of sight. */
  reveal(tick: number): void {
    if (this.shows(tick)) return;
    if (!this.isChosen && tick > this.to && tick < WIDEST_UNASKED) this.fit(2 * tick);
    else this.show(tick - this.span * (tick > this.to ? 0.2 : 0.8), this.span);
  }

  private show(from: number, span: number): void {
    this.span = span;
    this.from = clamp(from, -span * LEAD, MAX_TICK - span * (1 - LEAD));
  }
}
