<!-- @component Inputs, errors and bookmarks. -->
<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import type { Mark } from '#shared/api/debugging/timeline.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { formatNumber, shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Lane from '../Lane.svelte';
  import BookmarkFlag from './BookmarkFlag.svelte';

  const KINDS = { input: 'Input', skipped: 'Input that no longer applies', error: 'Error' };

  const { marks }: { marks: readonly Mark[] } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { axis } = debugging;

  const all = new Live(editor.client, 'bookmarks.list', () => ({}), ['bookmarks']);
  const bookmarks = $derived(all.value?.filter(({ tick }) => axis.shows(tick)) ?? []);

  function describe({ kind, tick, text, count }: Mark): string {
    const more = count > 1 ? ` (and ${formatNumber(count - 1)} more)` : '';
    return `${KINDS[kind]} at tick ${formatNumber(tick)}: ${shortId(text)}${more}`;
  }
</script>

<div class="marks">
  <Lane>
    {#snippet name()}
      <span class="muted grow truncate">Inputs and bookmarks</span>
      <IconButton
        icon={BookmarkPlus}
        label="Add a bookmark"
        shortcut={editor.keysOf('time.bookmark')}
        size="small"
        onclick={() => editor.session.run('time.bookmark')}
      />
    {/snippet}
    {#each bookmarks as bookmark, index (bookmark.id)}
      <BookmarkFlag
        {bookmark}
        room={axis.x(bookmarks.at(index + 1)?.tick ?? Infinity) - axis.x(bookmark.tick)}
      />
    {/each}
    <!-- There may be hundreds. The keyboard reaches the same in the lists of inputs and events. -->
    {#each marks.filter(({ tick }) => axis.shows(tick)) as mark (`${mark.kind} ${mark.tick}`)}
      <button
        type="button"
        class="mark {mark.kind}"
        tabindex="-1"
        aria-label={describe(mark)}
        style:left="{axis.x(mark.tick)}px"
        onclick={() => debugging.scrubTo(mark.tick)}
        {@attach tooltip(describe(mark))}
      ></button>
    {/each}
  </Lane>
</div>

<style>
  .marks {
    flex: none;
    height: 27px;
    border-bottom: 1px solid var(--border);
  }

  .mark {
    position: absolute;
    bottom: 0;
    width: 11px;
    height: 8px;
    background: var(--info);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    translate: -50%;
  }

  .skipped {
    background: var(--warning);
  }

  .error {
    bottom: 9px;
    width: 8px;
    background: var(--danger);
    clip-path: circle();
  }
</style>
