<!-- @component Floats over everything, under its anchor or else above it, for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `anchor` is the `anchor-name` of an element. */
  const { anchor, width, children }: { anchor: string; width?: number; children: Snippet } = $props();
</script>

<div
  class="floating"
  popover="manual"
  style:position-anchor={anchor}
  style:width={width && `${width}px`}
  {@attach (popup) => popup.showPopover()}
>
  {@render children()}
</div>

<style>
  div {
    inset: anchor(bottom) auto auto anchor(left);
    display: flex;
    flex-direction: column;
    width: anchor-size(width);
    max-height: var(--popup-height, 244px);
    margin: var(--space-1) 0;
    padding: 0;
    border-color: var(--border-strong);
    background: var(--panel);
    color: var(--text);
    position-try-fallbacks:
      flip-block,
      flip-inline,
      flip-block flip-inline;
  }
</style>
