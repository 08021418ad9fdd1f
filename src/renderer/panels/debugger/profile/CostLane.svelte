<!-- @component Commands a tick, as bars. It shows once any have run. -->
<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { formatNumber } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import Lane from '../Lane.svelte';
  import TickBars from '../TickBars.svelte';
  import { isNearLimit, limitWarning, Profiling } from './profiling.svelte.ts';

  const BAR_WIDTH = 3;

  const editor = getEditor();
  const { axis } = getDebugging();
  const { from, to, resolution } = $derived(axis.window(BAR_WIDTH));
  const live = new Live(editor.client, 'profile.ticks', () => ({ from, to, resolution }), [
    'history',
    'profile',
  ]);
  const costs = $derived((live.value ?? []).filter(({ tick }) => axis.shows(tick)));
  const peak = $derived(Math.max(1, ...costs.map(({ commands }) => commands)));
  const warning = $derived(limitWarning(costs));
  const bars = $derived(
    costs.map((cost) => ({ tick: cost.tick, height: cost.commands / peak, alarming: isNearLimit(cost) })),
  );
</script>

{#if costs.length > 0}
  <div class="costs">
    <Lane note="peak {formatNumber(peak)}">
      {#snippet name()}
        <span class={['grow truncate', warning ? 'problem' : 'muted']}>Commands a tick</span>
        <IconButton
          icon={warning ? TriangleAlert : Gauge}
          label="{warning ? `${warning}. ` : ''}Profile the ticks in sight"
          size="small"
          onclick={() => Profiling.of(editor).measure(axis.tickAt(0), axis.tickAt(axis.width))}
        />
      {/snippet}
      <TickBars label="Up to {formatNumber(peak)} commands a tick" {bars} {resolution} colour="var(--info)" />
    </Lane>
  </div>
{/if}

<style>
  .costs {
    flex: none;
    height: 27px;
    border-bottom: 1px solid var(--border);
  }
</style>
