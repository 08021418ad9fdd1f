<!-- @component The project's name, which opens the file menu. A browser has no other. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { getEditor } from '../client/editor.svelte.ts';
  import logo from '../ui/logo.svg?no-inline';
  import Menu from '../ui/menu/Menu.svelte';
  import { actionItem } from './action-items.ts';

  const GROUPS = [
    ['file.new', 'file.openWorld', 'file.open'],
    ['world.settings', 'file.rename', 'file.import', 'file.export', 'file.show'],
    ['view.settings', 'help.shortcuts', 'view.keys', 'help.guide', 'help.report'],
    ['window.new', 'file.close'],
  ];

  const editor = getEditor();
  const groups = $derived(GROUPS.map((ids) => ids.flatMap((id) => actionItem(editor.session, id))));
</script>

<Menu label="Project" {groups}>
  {#snippet trigger(attributes)}
    <h1>
      <button {...attributes} type="button">
        <img src={logo} alt="" width="18" height="18" />
        <span class="truncate">{editor.project.title}</span>
        <ChevronDown size={13} class="muted" aria-hidden="true" />
      </button>
    </h1>
  {/snippet}
</Menu>

<style>
  h1 {
    min-width: 0;
    max-width: 220px;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    height: 28px;
    padding: 0 6px;
    border-radius: var(--radius);
  }

  button:is(:hover, [aria-expanded='true']) {
    background: var(--hover);
  }
</style>
