<!-- @component The project's name, which opens the file menu. A browser has no other. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { getEditor, type EditorAction } from '../client/editor.svelte.ts';
  import logo from '../ui/logo.svg?no-inline';
  import { steer } from '../ui/options.ts';
  import Popup from '../ui/Popup.svelte';
  import { keyLabels } from '../ui/shortcuts.ts';

  const GROUPS = [
    ['file.new', 'file.openWorld', 'file.open'],
    ['file.export', 'file.show'],
    ['view.settings', 'help.shortcuts', 'help.guide', 'help.report'],
    ['window.new', 'file.close'],
  ];

  const editor = getEditor();
  let open = $state(false);
  let active = $state(0);
  let button: HTMLElement;

  const items = $derived(
    GROUPS.flat().flatMap((id) => editor.session.availableActions().find((action) => action.id === id) ?? []),
  );

  function close(): void {
    open = false;
    button.focus();
  }

  function choose(action: EditorAction): void {
    close();
    action.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    active = steer(event, active, items.length);
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  }

  function closeIfLeft({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    if (!currentTarget.contains(relatedTarget as Node | null)) open = false;
  }
</script>

<div class="project" onfocusout={closeIfLeft}>
  <h1>
    <button
      type="button"
      aria-haspopup="menu"
      aria-expanded={open}
      bind:this={button}
      onclick={() => ([open, active] = [!open, 0])}
    >
      <img src={logo} alt="" width="18" height="18" />
      <span class="truncate">{editor.project.name}</span>
      <ChevronDown size={13} class="muted" aria-hidden="true" />
    </button>
  </h1>
  {#if open}
    <Popup anchor="--project" width={260} --popup-height="80vh">
      <div role="menu" aria-label="Project" tabindex="-1" {onkeydown}>
        {#each items as action, index (action.id)}
          {#if index > 0 && GROUPS.some(([first]) => first === action.id)}<hr />{/if}
          <button
            type="button"
            role="menuitem"
            tabindex="-1"
            onclick={() => choose(action)}
            onpointermove={() => (active = index)}
            {@attach (item) => void (index === active && queueMicrotask(() => item.focus()))}
          >
            <span class="grow">{action.label}</span>
            {#if action.shortcut}<span class="muted">{keyLabels(action.shortcut).join('+')}</span>{/if}
          </button>
        {/each}
      </div>
    </Popup>
  {/if}
</div>

<style>
  .project {
    min-width: 0;
    max-width: 220px;
    anchor-name: --project;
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

  h1 button:hover {
    background: var(--hover);
  }

  [role='menu'] {
    padding: var(--space-1);
  }

  [role='menuitem']:focus {
    outline: none;
    background: var(--accent-soft);
  }

  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
