<script lang="ts">
  import PanelBottom from '@lucide/svelte/icons/panel-bottom';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Settings from '@lucide/svelte/icons/settings';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { getEditor } from '../client/editor.svelte.ts';
  import Docked from '../panels/Docked.svelte';
  import { shortId } from '../ui/format.ts';
  import Kbd from '../ui/Kbd.svelte';
  import ActionButton from './ActionButton.svelte';
  import ProjectMenu from './ProjectMenu.svelte';

  /** The order from which the header's panels are centred. */
  const CENTRED = 50;

  const editor = getEditor();
  const searchKeys = $derived(editor.keysOf('view.commandPalette'));
</script>

<header data-region>
  <div>
    <ProjectMenu />
    <Docked dock="header" only={({ order }) => order < CENTRED} />
    <ActionButton
      id="edit.undo"
      icon={Undo2}
      label={editor.status.undoLast === null ? undefined : `Undo: ${shortId(editor.status.undoLast)}`}
    />
    <ActionButton id="edit.redo" icon={Redo2} />
  </div>
  <div><Docked dock="header" only={({ order }) => order >= CENTRED} /></div>
  <div class="end">
    <button
      type="button"
      class="input muted"
      aria-label="Search"
      onclick={() => editor.session.run('view.commandPalette')}
    >
      <Search size={13} aria-hidden="true" />
      <span class="grow truncate">Search</span>
      {#if searchKeys}<Kbd shortcut={searchKeys} />{/if}
    </button>
    <ActionButton id="view.bottom" icon={PanelBottom} />
    <ActionButton id="view.side" icon={PanelRight} />
    <ActionButton id="view.settings" icon={Settings} />
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    gap: var(--space-3);
    height: 40px;
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
  }

  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  .end {
    justify-content: flex-end;
  }

  button {
    width: 176px;
    margin-right: var(--space-1);
    padding-right: 3px;
    background: var(--panel);
  }

  @media (width < 1120px) {
    header {
      grid-template-columns: minmax(0, 1fr) auto auto;
    }

    button {
      width: auto;
      padding-right: 7px;
    }

    button > :global(span) {
      display: none;
    }
  }
</style>
