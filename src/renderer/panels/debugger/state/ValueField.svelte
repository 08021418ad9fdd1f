<!-- @component A value that may change on every tick, but holds still while it is being edited. -->
<script lang="ts">
  import { tick } from 'svelte';

  interface Props {
    label: string;
    value: string;
    onchange: (typed: string) => Promise<unknown>;
  }

  const { label, value, onchange }: Props = $props();
  let typed = $state<string>();

  async function commit(): Promise<void> {
    const wanted = typed?.trim();
    typed = undefined;
    if (wanted !== undefined && wanted !== value) await onchange(wanted);
  }

  /** It also loses the focus when its row goes, and half a value must not be set then. */
  async function leave({ currentTarget }: FocusEvent): Promise<void> {
    await tick();
    if (currentTarget instanceof Node && currentTarget.isConnected) await commit();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void commit();
    else if (event.key === 'Escape' && typed !== undefined) typed = undefined;
    else return;
    event.preventDefault();
  }
</script>

<input
  class="mono"
  aria-label={label}
  autocomplete="off"
  spellcheck="false"
  bind:value={() => typed ?? value, (text) => (typed = text)}
  onblur={leave}
  {onkeydown}
/>

<style>
  input {
    min-width: 0;
    height: 22px;
    padding: 0 5px;
    border: 1px solid transparent;
    border-radius: 3px;
    outline: none;
    background: none;
    text-overflow: ellipsis;
  }

  input:hover {
    border-color: var(--border-strong);
  }

  input:focus {
    border-color: var(--accent);
    background: var(--field);
  }
</style>
