<!-- @component Takes files dropped anywhere on the window. -->
<script lang="ts">
  import Import from '@lucide/svelte/icons/import';
  import { getSession } from '../client/session.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';

  const SCHEMATIC = /\.(schem|schematic|litematic|nbt|snbt)$/i;

  const session = getSession();
  const hasProject = $derived(session.app.project !== null);
  let hovering = $state(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering = true;
  }

  function drop(event: DragEvent): void {
    hovering = false;
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();

    if (hasProject && files.every(({ name }) => SCHEMATIC.test(name))) return session.dropped.emit(files);
    const path = session.client.transport.pathOf?.(files[0]);
    if (path) return void session.open(path);
    const text = 'A browser does not say where a dropped file lies. Use Open, or the desktop app.';
    session.notices.emit({ level: 'warning', text });
  }
</script>

<svelte:window
  ondragover={hover}
  ondrop={drop}
  ondragleave={(event) => (hovering = event.relatedTarget !== null && hovering)}
/>

{#if hovering}
  <div>
    <EmptyState
      icon={Import}
      title="Drop to open"
      hint={hasProject
        ? 'A schematic is pasted here. A world, a data pack or a project opens.'
        : 'A world, a data pack, a schematic or a project'}
    />
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-3);
    z-index: 10;
    display: flex;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: var(--floating);
    font-size: var(--text-large);
    pointer-events: none;
  }
</style>
