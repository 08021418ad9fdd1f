<!-- @component The menu of a right click on a step or a track. -->
<script lang="ts">
  import Kbd from '../../../ui/Kbd.svelte';
  import Popup from '../../../ui/Popup.svelte';
  import type { StepAction } from './step-actions.ts';

  interface Props {
    at: { readonly x: number; readonly y: number };
    actions: readonly StepAction[];
    onclose: () => void;
  }

  const { at, actions, onclose }: Props = $props();
  const uid = $props.id();
  let menu: HTMLElement;

  function onkeydown(event: KeyboardEvent): void {
    const items = [...menu.querySelectorAll('button')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) items.at((items.findIndex((item) => item.matches(':focus')) + step) % items.length)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') onclose();
    else return;
    event.preventDefault();
  }

  $effect(() => {
    const opener = document.activeElement;
    menu.focus();
    return () => opener instanceof HTMLElement && opener.focus();
  });
</script>

<svelte:window onpointerdowncapture={({ target }) => menu.contains(target as Node) || onclose()} />

<span class="anchor" style:anchor-name="--{uid}" style:left="{at.x}px" style:top="{at.y}px"></span>
<Popup anchor="--{uid}" width={220}>
  <div role="menu" aria-label="Steps" tabindex="-1" bind:this={menu} {onkeydown}>
    {#each actions.filter(({ enabled }) => enabled) as { label, icon: Icon, shortcut, run } (shortcut)}
      <button
        type="button"
        role="menuitem"
        class="row"
        onclick={() => {
          run();
          onclose();
        }}
      >
        <Icon size={13} aria-hidden="true" /><span class="grow">{label}</span><Kbd {shortcut} />
      </button>
    {/each}
  </div>
</Popup>

<style>
  .anchor {
    position: fixed;
  }

  div {
    padding: var(--space-1);
    outline: none;
  }

  button {
    width: 100%;
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }
</style>
