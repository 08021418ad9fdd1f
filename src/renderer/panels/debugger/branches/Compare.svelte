<!-- @component Compares two moments, and tints what differs in the 3D view. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { BranchView } from '#shared/api/debugging/branches.ts';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import Button from '../../../ui/Button.svelte';
  import { formatNumber } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import Select from '../../../ui/Select.svelte';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Happening from '../Happening.svelte';
  import Pager from '../Pager.svelte';
  import { nameOf } from './names.ts';

  const PAGE = 5;
  const KINDS = [
    { kind: 'added', label: 'added', colour: 'var(--success)' },
    { kind: 'removed', label: 'removed', colour: 'var(--danger)' },
    { kind: 'changed', label: 'changed', colour: 'var(--warning)' },
    { kind: 'data', label: 'with other data', colour: 'var(--info)' },
  ] as const;

  const { branches }: { branches: readonly BranchView[] } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { comparison } = $derived(debugging);
  const options = $derived(branches.map((branch) => ({ value: branch.id, label: nameOf(branch) })));

  /** What the user has chosen. The rest follows the playhead: the latest other branch, or else tick 0, against now. */
  const chosen = $state<Record<'from' | 'to', { branch?: number; tick?: number }>>({ from: {}, to: {} });
  const moments = $derived.by(() => {
    const { branch, tick } = editor.status;
    const other = branches.findLast(({ current }) => !current);
    const complete = (end: 'from' | 'to', usual: { branch: number; tick: number }) => ({
      branch: branches.find(({ id }) => id === chosen[end].branch)?.id ?? usual.branch,
      tick: chosen[end].tick ?? usual.tick,
    });
    return {
      from: complete('from', other ? { branch: other.id, tick } : { branch, tick: 0 }),
      to: complete('to', { branch, tick }),
    };
  });
  let offset = $state(0);

  async function compare(): Promise<void> {
    debugging.comparison = await editor.ask('branches.compare', moments);
    offset = 0;
  }

  drawOverlay('comparison', () =>
    KINDS.flatMap(({ kind, colour }) => {
      const here =
        comparison?.differences.filter((each) => each.kind === kind && each.dimension === editor.dimension) ??
        [];
      return here.length > 0
        ? { kind: 'cells', cells: here.map(({ pos }) => pos), colour, opacity: 0.3 }
        : [];
    }),
  );
</script>

<Section title="Compare">
  {#each [['from', 'From'], ['to', 'To']] as const as [end, label] (end)}
    <div class="moment">
      <span class="muted">{label}</span>
      <Select
        label="{label} branch"
        {options}
        value={moments[end].branch}
        onchange={(branch) => (chosen[end].branch = branch)}
      />
      <NumberField
        label="{label} tick"
        prefix="tick"
        min={0}
        max={MAX_TICK}
        value={moments[end].tick}
        onchange={(tick) => (chosen[end].tick = tick)}
      />
    </div>
  {/each}
  <Button onclick={compare}>Show the differences</Button>
  {#if comparison}
    <div class="row">
      <p class="legend grow" role="status">
        {#each KINDS.filter(({ kind }) => comparison.counts[kind] > 0) as { kind, label, colour } (kind)}
          <span style:--colour={colour}>{formatNumber(comparison.counts[kind])} {label}</span>
        {:else}
          No block differs.
        {/each}
      </p>
      <IconButton
        icon={X}
        label="Clear the comparison"
        size="small"
        onclick={() => (debugging.comparison = undefined)}
      />
    </div>
    {#if comparison.total > comparison.differences.length}
      <p class="muted">The first {formatNumber(comparison.differences.length)} are tinted and listed.</p>
    {/if}
    <ul aria-label="Differences">
      {#each comparison.differences.slice(offset, offset + PAGE) as difference (difference)}
        <li>
          <Happening text={difference.text} pos={difference.pos} onclick={() => editor.lookAt(difference)} />
        </li>
      {/each}
    </ul>
    <Pager
      {offset}
      size={PAGE}
      total={comparison.differences.length}
      onpage={(wanted) => (offset = wanted)}
    />
  {/if}
</Section>

<style>
  .moment {
    display: grid;
    grid-template-columns: 34px minmax(0, 1fr) 100px;
    align-items: center;
    gap: var(--space-1);
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
  }

  .legend span::before {
    content: '';
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 2px;
    background: var(--colour);
  }
</style>
