<script lang="ts">
  import Zap from '@lucide/svelte/icons/zap';
  import ZapOff from '@lucide/svelte/icons/zap-off';
  import { getEditor } from '../client/editor.svelte.ts';
  import { tooltip } from '../ui/tooltip.ts';

  let { on = $bindable() }: { on: boolean } = $props();
  const editor = getEditor();
  const Icon = $derived(on ? Zap : ZapOff);
  const explanation = $derived(
    on
      ? 'Edits send block updates, so neighbours react as in the game'
      : 'Edits send no block updates, so nothing reacts to them',
  );
</script>

<button
  type="button"
  role="switch"
  aria-checked={on}
  aria-label="Block updates"
  onclick={() => (on = !on)}
  {@attach tooltip(explanation, editor.keysOf('tool.updates'))}
>
  <Icon size={12} aria-hidden="true" />
  {on ? 'Updates on' : 'No updates'}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 22px;
    padding: 0 var(--space-2) 0 6px;
    border-radius: 11px;
    background: var(--raised);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
  }

  button:hover {
    color: var(--text);
  }

  button[aria-checked='false'] {
    box-shadow: inset 0 0 0 1px currentColor;
    color: var(--warning);
  }
</style>
