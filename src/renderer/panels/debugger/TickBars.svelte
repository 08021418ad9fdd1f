<!-- @component A lane's bars, one for each stretch of ticks. -->
<script lang="ts">
  import { getDebugging } from './debugging.svelte.ts';

  interface Bar {
    readonly tick: number;
    /** From 0 to 1. */
    readonly height: number;
    readonly alarming?: boolean;
  }

  const HEIGHT = 22;

  /** `resolution` is in ticks. */
  const {
    label,
    bars,
    resolution,
    colour,
  }: { label: string; bars: readonly Bar[]; resolution: number; colour: string } = $props();
  const { axis } = getDebugging();

  function pathOf(some: readonly Bar[]): string {
    const middleOf = (tick: number): number => tick - (tick % resolution) + (resolution - 1) / 2;
    return some
      .map(({ tick, height }) => `M${axis.x(middleOf(tick))} ${HEIGHT}v${-Math.max(2, HEIGHT * height)}`)
      .join('');
  }
</script>

<svg
  role="img"
  aria-label={label}
  height={HEIGHT}
  stroke-width={Math.max(1, resolution * axis.pixelsPerTick - 1)}
>
  <path d={pathOf(bars)} stroke={colour} opacity="0.6" />
  <path d={pathOf(bars.filter(({ alarming }) => alarming))} stroke="var(--danger)" />
</svg>

<style>
  svg {
    position: absolute;
    bottom: 0;
    width: 100%;
  }
</style>
