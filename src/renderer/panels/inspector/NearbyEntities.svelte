<!-- @component The way to an entity without the pointer. -->
<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import { inWords } from '../../ui/format.ts';

  const RADIUS = 4;
  const MAX_LISTED = 8;

  const editor = getEditor();
  const nearby = new Live(
    editor.client,
    'world.entities',
    () =>
      editor.inspectedPos && {
        dimension: editor.dimension,
        near: editor.inspectedPos,
        radius: RADIUS,
        limit: MAX_LISTED,
      },
    ['entities'],
  );
</script>

{#if nearby.value?.length}
  <Section title="Entities nearby" remember="entities">
    <div>
      {#each nearby.value as { id, label, pos } (id)}
        <button type="button" class="row" onclick={() => (editor.inspected = { entity: id })}>
          <span class="name grow truncate">{inWords(label)}</span>
          <span class="muted truncate">{pos.map((at) => Number(at.toFixed(1))).join(' ')}</span>
        </button>
      {/each}
    </div>
  </Section>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    margin-inline: calc(-1 * var(--space-1));
  }

  button {
    height: var(--control);
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    white-space: pre;
  }

  .name {
    min-width: 8ch;
  }

  button:hover {
    background: var(--hover);
  }
</style>
