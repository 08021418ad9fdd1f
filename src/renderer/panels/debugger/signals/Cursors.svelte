<!-- @component The cursors across the waveforms, and the ticks between them. -->
<script lang="ts">
  import { formatCount, formatSeconds } from '../../../ui/format.ts';
  import { getDebugging } from '../debugging.svelte.ts';

  const debugging = getDebugging();
  const { axis } = debugging;
  const [from, to] = $derived([Math.min(...debugging.cursors), Math.max(...debugging.cursors)]);
</script>

{#if debugging.cursors.length > 0}
  <div style:left="{axis.x(from)}px" style:width="{axis.x(to) - axis.x(from) + 1}px"></div>
{/if}
{#if debugging.cursors.length === 2}
  <output aria-label="Between the cursors" style:--x="{axis.x(to) + 6}px" style:--width="{axis.width}px">
    <b>{formatCount(to - from, 'tick')}</b> · {formatSeconds(to - from)}
  </output>
{/if}

<style>
  div {
    position: absolute;
    height: 100%;
    margin-left: -0.5px;
    border-inline: 1px dashed var(--info);
    background: color-mix(in srgb, var(--info) 12%, transparent);
  }

  output {
    position: absolute;
    bottom: 3px;
    padding: 0 6px;
    border: 1px solid var(--info);
    border-radius: var(--radius);
    background: var(--panel);
    font-size: var(--text-small);
    white-space: nowrap;
    translate: clamp(0px, var(--x), var(--width) - 100%);
  }
</style>
