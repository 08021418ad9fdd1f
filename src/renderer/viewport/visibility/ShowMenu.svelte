<!-- @component The button whose menu chooses what is on view. It is lit while the user hides anything. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Menu from '../../ui/menu/Menu.svelte';
  import type { MenuItem } from '../../ui/menu/menu-item.ts';
  import { keyActions, menuActions, type ViewAction } from './actions.ts';
  import type { VisibilityControls } from './controls.svelte.ts';

  const { controls }: { controls: VisibilityControls } = $props();
  const editor = getEditor();
  const actions = $derived(menuActions(editor, controls));

  function itemOf({ id, label, isOn, enabled, whyNot, run }: ViewAction): MenuItem {
    const shortcut = editor.keysOf(id);
    return { label, shortcut, checked: isOn?.(), whyNot: enabled?.() === false ? whyNot : undefined, run };
  }

  $effect(() =>
    editor.addActions(
      [...actions.flat(), ...keyActions(controls)].map((action) => ({ ...action, group: 'View' })),
    ),
  );
</script>

<span class:hides={controls.hidesAnything}>
  <Menu label="What to show" groups={actions.map((group) => group.map(itemOf))}>
    {#snippet trigger(attributes)}
      <IconButton {...attributes} icon={controls.hidesAnything ? EyeOff : Eye} label="What to show" />
    {/snippet}
  </Menu>
</span>

<style>
  span {
    display: flex;
  }

  .hides > :global(button[data-size]) {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
