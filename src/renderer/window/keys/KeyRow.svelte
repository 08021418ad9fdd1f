<!-- @component An action, and the button that takes a key press for it. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import X from '@lucide/svelte/icons/x';
  import { keysPreference } from '#shared/key-bindings.ts';
  import type { BoundAction } from '../../client/actions.ts';
  import { getSession } from '../../client/session.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Kbd from '../../ui/Kbd.svelte';
  import { matchesShortcut, shortcutOf, wordKeys } from '../../ui/shortcuts.ts';
  import { conflictsOf } from './conflicts.ts';

  const { action }: { action: BoundAction } = $props();
  const session = getSession();
  let listening = $state(false);
  let refusal = $state<string>();
  let button: HTMLElement;

  const name = $derived(action.label.replace('…', ''));
  const conflicts = $derived(conflictsOf(action, session.actions));

  /** Null is the action's own keys, and empty text is none. */
  function bind(keys: string | null): void {
    session.preferences.set(keysPreference(action.id), keys === (action.defaultShortcut ?? '') ? null : keys);
    [listening, refusal] = [false, undefined];
    button.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!listening || event.key === 'Tab') return;
    event.preventDefault();
    const pressed = shortcutOf(event);
    if (pressed === 'Escape') [listening, refusal] = [false, undefined];
    else if (pressed && action.held && /^(Mod|Alt|Shift)\+/.test(pressed))
      refusal = 'Flying takes one key by itself. Shift then makes it faster.';
    else if (pressed) {
      // One press can be written in two ways, as `?` and `Shift+/`, and a conflict shows only if they are alike.
      const known = session.actions.flatMap(({ shortcut, alternative, defaultShortcut }) => [
        defaultShortcut,
        shortcut,
        alternative,
      ]);
      bind(known.find((keys) => keys && matchesShortcut(keys, event)) ?? pressed);
    }
  }
</script>

<li>
  <span class="truncate">{name}</span>
  <button
    type="button"
    class={['input', { listening, rebound: action.rebound }]}
    aria-label="Keys for {name}: {listening
      ? 'press them now'
      : action.shortcut
        ? wordKeys(action.shortcut)
        : 'none'}"
    bind:this={button}
    onclick={({ currentTarget }) => {
      // Safari gives a clicked button no focus.
      currentTarget.focus();
      listening = true;
    }}
    onblur={() => ([listening, refusal] = [false, undefined])}
    {onkeydown}
  >
    {#if listening}Press the keys…{:else if action.shortcut}<Kbd shortcut={action.shortcut} />{/if}
  </button>
  <span class="row">
    {#if action.shortcut}<IconButton
        icon={X}
        label="No keys for {name}"
        size="small"
        onclick={() => bind('')}
      />{/if}
    {#if action.rebound}<IconButton
        icon={RotateCcw}
        label="Reset {name}"
        size="small"
        onclick={() => bind(null)}
      />{/if}
  </span>
  {#if refusal || conflicts.length > 0}
    <p role="status">
      {refusal ??
        `Conflicts with ${conflicts.map(({ label }) => `“${label.replace('…', '')}”`).join(' and ')}`}
    </p>
  {/if}
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 150px 46px;
    align-items: center;
    gap: 0 var(--space-2);
    padding: 2px 0;
  }

  .row {
    gap: 2px;
  }

  .rebound {
    box-shadow: inset 2px 0 var(--accent);
  }

  .listening {
    color: var(--accent);
  }

  p {
    grid-column: 1 / -1;
    color: var(--warning);
    font-size: var(--text-small);
  }
</style>
