<!--
@component
Fills its flex parent and mounts only the rows in sight. Give it all the `items`, or one page of them:
`count` rows in all, `items` starting at `offset`, and `onpage` to hear which page is wanted.
-->
<script lang="ts" generics="Item">
  import { untrack, type Snippet } from 'svelte';
  import { clamp } from '#shared/clamp.ts';
  import { contentHeight, pageAround, rowsInSight, scrollRatio, type Page } from './virtual-window.ts';

  interface Props {
    label: string;
    items: readonly Item[];
    rowHeight: number;
    count?: number;
    offset?: number;
    /** Keeps the last row in sight as rows arrive, unless the user has scrolled away from it. */
    follow?: boolean;
    onpage?: (page: Page) => void;
    row: Snippet<[item: Item, index: number]>;
  }

  const { label, items, rowHeight, count, offset = 0, follow, onpage, row }: Props = $props();

  let scroller: HTMLElement;
  let height = $state(0);
  let scrollTop = $state(0);
  let atEnd = true;

  const list = $derived({ count: count ?? items.length, rowHeight, height });
  const { first, end, top } = $derived(rowsInSight(list, scrollTop));
  const indexes = $derived(Array.from({ length: end - first }, (_, index) => first + index));
  const { offset: wantedOffset, limit: wantedLimit } = $derived(pageAround(first, end));

  $effect(() => {
    const page = { offset: wantedOffset, limit: wantedLimit };
    untrack(() => onpage?.(page));
  });

  $effect(() => {
    const bottom = contentHeight(list);
    if (follow && atEnd) scrollTo(bottom);
  });

  /** Scrolls just far enough to bring a row into sight. */
  export function reveal(index: number): void {
    const ratio = scrollRatio(list);
    const lowest = ((index + 1) * rowHeight - height) / ratio;
    scrollTo(clamp(scroller.scrollTop, lowest, (index * rowHeight) / ratio));
  }

  function scrollTo(target: number): void {
    scroller.scrollTop = target;
    noteScroll();
  }

  function noteScroll(): void {
    scrollTop = scroller.scrollTop;
    atEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < rowHeight;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div
  class="scroller"
  role="list"
  aria-label={label}
  tabindex="0"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={noteScroll}
>
  <div class="content" style:height="{contentHeight(list)}px">
    <div style:translate="0 {top}px">
      {#each indexes as index (index)}
        {@const item = items[index - offset]}
        <div
          class="item"
          role="listitem"
          aria-posinset={index + 1}
          aria-setsize={list.count}
          style:height="{rowHeight}px"
        >
          {#if item !== undefined}{@render row(item, index)}{/if}
        </div>
      {/each}
    </div>
  </div>
</div>

<style>
  .scroller {
    flex: 1 1 0;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
  }

  .content {
    overflow: clip;
  }

  .item {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
