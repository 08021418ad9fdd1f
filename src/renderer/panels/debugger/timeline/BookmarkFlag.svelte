<script lang="ts">
  import BookmarkIcon from '@lucide/svelte/icons/bookmark';
  import X from '@lucide/svelte/icons/x';
  import type { Bookmark } from '#shared/api/debugging/timeline.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Renamable from '../Renamable.svelte';

  /** `room` is the pixels until the next one. */
  const { bookmark, room }: { bookmark: Bookmark; room: number } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { id, name, tick } = $derived(bookmark);

  let editing = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F2') return;
    event.preventDefault();
    editing = true;
  }
</script>

<div style:left="{debugging.axis.x(tick)}px" style:--room="{room}px">
  <Renamable
    bind:editing
    {name}
    label="Bookmark's name"
    onrename={(typed) => typed && editor.ask('bookmarks.rename', { id, name: typed })}
  >
    <button
      type="button"
      class="flag"
      aria-label="Bookmark {name}"
      onclick={() => debugging.scrubTo(tick)}
      ondblclick={() => (editing = true)}
      {onkeydown}
      {@attach tooltip(`${name}. Double-click to rename.`, 'F2')}
    >
      <BookmarkIcon size={11} fill="currentColor" aria-hidden="true" /><span class="truncate">{name}</span>
    </button>
    <button
      type="button"
      class="remove"
      aria-label="Remove the bookmark {name}"
      onclick={() => editor.ask('bookmarks.remove', { id })}
    >
      <X size={11} aria-hidden="true" />
    </button>
  </Renamable>
</div>

<style>
  div,
  button {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  div {
    position: absolute;
    top: 1px;
    max-width: clamp(12px, var(--room), 160px);
    height: 20px;
    margin-left: -5px;
    border-radius: 4px;
    color: var(--success);
    font-size: var(--text-small);
  }

  .flag {
    min-width: 0;
  }

  div:is(:hover, :focus-within) {
    z-index: 1;
    max-width: 160px;
    background: var(--raised);
  }

  .remove {
    padding: 4px;
  }

  div:not(:hover, :focus-within) .remove {
    display: none;
  }
</style>
