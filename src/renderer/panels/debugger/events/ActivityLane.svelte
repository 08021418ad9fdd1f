<!-- @component How much changes in each tick, as bars. It is hidden until something changes after tick 0. -->
<script lang="ts">
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { formatNumber } from '../../../ui/format.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Lane from '../Lane.svelte';
  import TickBars from '../TickBars.svelte';

  const BAR_WIDTH = 3;

  const editor = getEditor();
  const { axis } = getDebugging();
  const { from, to, resolution } = $derived(axis.window(BAR_WIDTH));
  const live = new Live(editor.client, 'events.activity', () => ({ from, to, resolution }), ['history']);
  const ticksPerBar = $derived(live.asked?.resolution ?? resolution);
  const inSight = $derived(
    (live.value ?? []).filter(({ tick }) => tick <= axis.to && tick + ticksPerBar > axis.from),
  );
  const peak = $derived(Math.max(0, ...inSight.map(({ changes }) => changes)));
  // Scaled by the square root, a clock's few changes still show beside a door's thousands.
  const bars = $derived(inSight.map(({ tick, changes }) => ({ tick, height: Math.sqrt(changes / peak) })));
  const unit = $derived(ticksPerBar === 1 ? 'a tick' : `in ${formatNumber(ticksPerBar)} ticks`);
</script>

{#if live.value?.some(({ tick }) => tick > 0)}
  <div class="activity">
    <Lane note="peak {formatNumber(peak)}">
      {#snippet name()}<span class="grow truncate muted">Changes {unit}</span>{/snippet}
      <TickBars
        label="Up to {formatNumber(peak)} changes {unit}"
        {bars}
        resolution={ticksPerBar}
        colour="var(--success)"
      />
    </Lane>
  </div>
{/if}

<style>
  .activity {
    flex: none;
    height: 27px;
    border-bottom: 1px solid var(--border);
  }
</style>
