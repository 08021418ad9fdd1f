<!-- @component Choices under a text field, which keeps the focus and steers them (see `options.ts`). -->
<script lang="ts" generics="Option">
  import type { Snippet } from 'svelte';
  import { keepInSight } from './options.ts';

  interface Props {
    id: string;
    label: string;
    options: readonly Option[];
    active: number;
    /** Whether newer options are on their way. */
    busy?: boolean;
    onchoose: (option: Option) => void;
    row: Snippet<[Option]>;
  }

  const { id, label, options, active, busy = false, onchoose, row }: Props = $props();
</script>

<div
  {id}
  role="listbox"
  aria-label={label}
  aria-busy={busy}
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  {#each options as option, index (index)}
    <button
      type="button"
      role="option"
      id="{id}-{index}"
      tabindex="-1"
      aria-selected={index === active}
      onclick={() => onchoose(option)}
      {@attach index === active && keepInSight}
    >
      {@render row(option)}
    </button>
  {/each}
</div>

<style>
  div {
    min-height: 0;
    padding: var(--space-1);
    overflow: hidden auto;
    scroll-padding: var(--space-1);
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--option-height, var(--control));
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    white-space: nowrap;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
