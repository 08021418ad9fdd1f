<!-- @component The inspector's list of the schedules at a position. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import ScheduleRow from './ScheduleRow.svelte';

  const MAX_LISTED = 20;

  const editor = getEditor();
  const pos = $derived(editor.inspectedPos);
  const here = new Live(
    editor.client,
    'schedules.list',
    () => pos && { at: { dimension: editor.dimension, pos }, limit: MAX_LISTED },
    ['schedules', 'extensions'],
  );
</script>

{#if pos && here.value}
  <Section title="Schedules here" remember="schedules">
    {#snippet actions()}
      <IconButton
        icon={Plus}
        label="Schedule a change to this block"
        size="small"
        onclick={() => editor.schedule({ pos })}
      />
    {/snippet}
    {#if here.value.total === 0}
      <p class="muted">None is pending.</p>
    {:else}
      <div>
        {#each here.value.schedules as schedule (schedule.token)}<ScheduleRow {schedule} />{/each}
      </div>
      {#if here.value.total > MAX_LISTED}<p class="muted">
          … and {formatNumber(here.value.total - MAX_LISTED)} more
        </p>{/if}
    {/if}
  </Section>
{/if}

<style>
  div {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-3)) calc(-1 * var(--space-2))
      calc(-1 * var(--space-2));
  }
</style>
