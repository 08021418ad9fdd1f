<!-- @component The inspector's list of every change of a block, and its way into the debugger. -->
<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { cellBox } from '#shared/editing/region.ts';
  import type { Pos } from '#shared/geometry.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import Button from '../../../ui/Button.svelte';
  import { formatNumber } from '../../../ui/format.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Happening from '../Happening.svelte';
  import Pager from '../Pager.svelte';

  const PAGE = 6;

  const editor = getEditor();
  const debugging = getDebugging();
  const pos = $derived(editor.inspectedPos);
  const { position, firstTick } = $derived(editor.status);

  /** Until a page is chosen for this block, it is the one that the playhead is on. */
  let paging = $derived<{ offset?: number } | undefined>(pos && {});
  const changes = new Live(
    editor.client,
    'why.changes',
    () => pos && { dimension: editor.dimension, pos, ...paging, limit: PAGE },
    ['history'],
  );

  async function breakAt(at: Pos): Promise<void> {
    await editor.ask('breakpoints.add', {
      condition: { kind: 'change', dimension: editor.dimension, box: cellBox(at) },
    });
    debugging.show('breakpoints');
  }
</script>

{#if pos}
  <Section title="History">
    <div class="buttons">
      <Button icon={CircleQuestionMark} onclick={() => debugging.askWhy(pos)}>Why?</Button>
      <Button icon={Activity} onclick={() => debugging.probe(pos)}>Probe</Button>
      <Button icon={CirclePause} onclick={() => breakAt(pos)}>Breakpoint</Button>
    </div>
    {#if changes.value?.total === 0}
      <p class="muted">
        It has not changed since {firstTick > 0 ? `tick ${formatNumber(firstTick)}` : 'the start'}.
      </p>
    {:else if changes.value}
      {@const { events, offset, total } = changes.value}
      <ol aria-label="Changes of this block">
        {#each events as { record, tick, text } (record)}
          <li>
            <Happening {tick} {text} ahead={record >= position} onclick={() => debugging.visit({ record })} />
          </li>
        {/each}
      </ol>
      <Pager {offset} size={PAGE} {total} onpage={(wanted) => (paging = { offset: wanted })} />
    {/if}
  </Section>
{/if}

<style>
  .buttons {
    display: grid;
    grid-auto-flow: column;
    gap: var(--space-1);
  }
</style>
