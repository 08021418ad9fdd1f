<script lang="ts">
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import Badge from '../../../ui/Badge.svelte';
  import { formatNumber } from '../../../ui/format.ts';
  import Segmented from '../../../ui/Segmented.svelte';
  import Pager from '../Pager.svelte';
  import InputRow from './InputRow.svelte';

  const PAGE = 20;
  const KINDS = [
    { value: 'all', label: 'All', none: 'Every edit, click, schedule and cancel is listed here.' },
    {
      value: 'carried',
      label: 'Carried',
      none: 'An edit in the past carries the later inputs along. None has been.',
    },
    { value: 'skipped', label: 'Skipped', none: 'Every input that has run on this branch still applies.' },
  ] as const;

  const editor = getEditor();

  let kind = $state<(typeof KINDS)[number]['value']>('all');
  let offset = $state(0);
  const list = new Live(
    editor.client,
    'inputs.list',
    () => ({ only: kind === 'all' ? undefined : kind, offset, limit: PAGE }),
    ['history'],
  );

  $effect(() => {
    if (list.value?.inputs.length === 0) offset = 0;
  });
</script>

<Section title="Inputs on this branch">
  {#snippet actions()}
    {#if list.value?.skipped}<Badge tone="warning">{formatNumber(list.value.skipped)} skipped</Badge>{/if}
  {/snippet}
  <Segmented label="Inputs to list" options={KINDS} bind:value={kind} onchange={() => (offset = 0)} />
  {#if list.value?.total === 0}
    <p class="muted">{KINDS.find(({ value }) => value === kind)?.none}</p>
  {:else if list.value}
    <ol aria-label="Inputs">
      {#each list.value.inputs as input (input.id)}<InputRow {input} />{/each}
    </ol>
    <Pager {offset} size={PAGE} total={list.value.total} onpage={(wanted) => (offset = wanted)} />
  {/if}
</Section>
