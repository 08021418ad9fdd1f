<!-- @component Which functions and lines a range of ticks spends its commands in. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { SvelteSet } from 'svelte/reactivity';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../../ui/format.ts';
  import NumberField from '../../../ui/NumberField.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { Code } from '../../functions/code.svelte.ts';
  import { onTabAction } from '../../tab-actions.svelte.ts';
  import { limitWarning, Profiling } from './profiling.svelte.ts';

  const USUAL_TICKS = 100;
  const ORDERS = [
    { value: 'total', label: 'With callees' },
    { value: 'own', label: 'Own lines' },
  ] as const;

  interface Row {
    readonly function: string;
    /** Absent in a function's own row. */
    readonly line?: number;
    readonly calls?: number;
    readonly own: number;
    readonly total: number;
  }

  const editor = getEditor();
  const profiling = Profiling.of(editor);
  const { profile } = $derived(profiling);
  let to = $derived(profile?.to ?? editor.status.endTick);
  let from = $derived(profile?.from ?? Math.max(1, editor.status.endTick - USUAL_TICKS + 1));
  let order = $state<'total' | 'own'>('total');
  const unfolded = new SvelteSet<string>();

  const costs = new Live(
    editor.client,
    'profile.ticks',
    () => profile && { from: profile.from, to: profile.to, resolution: 1 },
    ['profile'],
  );
  const warning = $derived(limitWarning(costs.value ?? []));
  const whole = $derived(profile?.functions.reduce((sum, { own }) => sum + own, 0) ?? 0);
  const rows = $derived.by((): Row[] => {
    const sorted = <Each extends Row>(all: readonly Each[]): Each[] =>
      all.toSorted((a, b) => b[order] - a[order]);
    return sorted(profile?.functions ?? []).flatMap((cost) => {
      const lines = unfolded.has(cost.function) ? cost.lines : [];
      return [
        cost,
        ...sorted(
          lines.map(({ line, runs, total }) => ({ function: cost.function, line, own: runs, total })),
        ),
      ];
    });
  });

  function choose({ function: id, line }: Row): void {
    if (line !== undefined) void Code.of(editor).openLine({ function: id, line });
    else if (!unfolded.delete(id)) unfolded.add(id);
  }

  onTabAction('profile.measure', () => profiling.measure(from, to));
</script>

<div class="toolbar">
  <span class="muted">Ticks</span>
  <span class="tick"><NumberField label="First tick" min={1} max={MAX_TICK} bind:value={from} /></span>
  <span class="muted">to</span>
  <span class="tick"><NumberField label="Last tick" min={0} max={MAX_TICK} bind:value={to} /></span>
  <Button variant="primary" onclick={() => profiling.measure(from, to)}>Profile</Button>
  <span class={['grow truncate', warning ? 'problem' : 'muted']} role="status">
    {warning ??
      (profile && `${formatCount(Math.round(whole / (profile.to - profile.from + 1)), 'line')} a tick`)}
  </span>
  {#if profile}<Segmented label="Sort by" options={ORDERS} bind:value={order} />{/if}
</div>
{#if rows.length === 0}
  <EmptyState
    title={profile ? 'No function ran in those ticks' : 'Where do the commands go?'}
    hint="Play for a while, then profile those ticks to count the lines that each function runs."
  />
{:else}
  <div class="cost heading muted" aria-hidden="true">
    <span>Function</span><span>Calls</span><span>Own lines</span><span>With callees</span><span>Share</span>
  </div>
  <VirtualList label="Functions by cost" items={rows} rowHeight={24}>
    {#snippet row(cost)}
      {@const isOpen = cost.line === undefined ? unfolded.has(cost.function) : undefined}
      {@const Chevron = isOpen ? ChevronDown : ChevronRight}
      {@const share = `${Math.round((100 * cost[order]) / whole)}%`}
      <button type="button" class="cost" aria-expanded={isOpen} onclick={() => choose(cost)}>
        <span class="row">
          {#if isOpen === undefined}
            <span class="line">Line {cost.line}</span>
          {:else}
            <Chevron size={12} class="muted" aria-hidden="true" /><span class="mono truncate">
              {cost.function}
            </span>
          {/if}
        </span>
        <span>{cost.calls === undefined ? '' : formatNumber(cost.calls)}</span>
        <span>{formatNumber(cost.own)}</span>
        <span>{formatNumber(cost.total)}</span>
        <span class="share" style:--share={share}>{share}</span>
      </button>
    {/snippet}
  </VirtualList>
{/if}

<style>
  .tick {
    display: grid;
    width: 84px;
  }

  .cost {
    display: grid;
    grid-template-columns: minmax(0, 1fr) repeat(3, 84px) 140px;
    align-items: center;
    gap: var(--space-3);
    padding: 0 var(--space-3);
  }

  .heading {
    padding-block: 2px;
    font-size: var(--text-small);
  }

  .cost > :not(:first-child) {
    text-align: right;
  }

  button:hover {
    background: var(--hover);
  }

  .line {
    padding-left: 32px;
  }

  .share {
    background: linear-gradient(to right, var(--info) var(--share), var(--border) 0) left center / 96px 5px
      no-repeat;
  }
</style>
