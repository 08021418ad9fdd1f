<!-- @component What the selection holds, most common first. -->
<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import { blockName } from '../../fields/block-names.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import { rove } from '../../ui/roving.ts';

  interface Props {
    /** What choosing a row does, such as `Find`. */
    verb: string;
    onchoose: (name: string) => void;
  }

  const { verb, onchoose }: Props = $props();
  const editor = getEditor();
  const counts = new Live(
    editor.client,
    'world.count',
    () =>
      editor.selection.length > 0 ? { dimension: editor.dimension, region: editor.selection } : undefined,
    ['blocks'],
  );
  const rows = $derived(Object.entries(counts.value ?? {}));
</script>

{#if counts.value === null}
  <p class="muted">Too large to count as you go. Run <code>count selection</code> in the console.</p>
{:else if rows.length > 0}
  <div role="group" aria-label="Block counts">
    {#each rows as [name, count], index (name)}
      <button
        type="button"
        class="row"
        title="{verb} {blockName(name).toLowerCase()}"
        tabindex={index === 0 ? 0 : -1}
        onclick={() => onchoose(name)}
        onkeydown={rove}
      >
        <BlockIcon block={editor.defaultState(name)} size={16} />
        <span class="grow truncate">{blockName(name)}</span>
        <span class="muted">{formatNumber(count)}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  div {
    flex: none;
    max-height: 108px;
    margin: 0 calc(-1 * var(--space-1));
    overflow-y: auto;
  }

  button {
    width: 100%;
    height: 24px;
    padding: 0 var(--space-1);
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }
</style>
