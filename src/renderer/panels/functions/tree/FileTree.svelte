<!-- @component Packs and their files or, while there is a search, the files and lines that match it. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Search from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { PackListing } from '#shared/api/code.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import TextField from '../../../ui/TextField.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { keyOf, type CodeFile } from '../code-file.ts';
  import { Code } from '../code.svelte.ts';
  import AddButtons from './AddButtons.svelte';
  import Matches from './Matches.svelte';
  import { holds, treeRows, type TreeRow } from './tree-rows.ts';

  interface Props {
    files: readonly CodeFile[];
    packs: readonly PackListing[];
    open: CodeFile;
  }

  const { files, packs, open }: Props = $props();
  const code = Code.of(getEditor());
  let search = $state('');
  let list = $state<VirtualList<TreeRow>>();

  /** Until the user says otherwise, the top folders are open, and those on the way to the open file. */
  const chosen = new SvelteMap<string, boolean>();
  const isOpen = (key: string, depth: number): boolean =>
    chosen.get(key) ?? (depth === 0 || holds(key, open));
  const rows = $derived(treeRows(files, isOpen));
  const openKey = $derived(keyOf(open));

  $effect(() => {
    const key = openKey;
    const shown = list;
    const frame = requestAnimationFrame(() =>
      shown?.reveal(
        Math.max(
          0,
          rows.findIndex((row) => row.key === key),
        ),
      ),
    );
    return () => cancelAnimationFrame(frame);
  });

  function remarkOn({ key, name, depth, file }: TreeRow): string | undefined {
    if (file) return code.drafts.all.has(key) ? 'unsaved' : undefined;
    const pack = depth === 0 ? packs.find((each) => each.name === name) : undefined;
    return pack && (pack.enabled ? pack.link && 'linked' : 'off');
  }

  function choose({ key, depth, file }: TreeRow): void {
    for (const row of rows) if (!row.file) chosen.set(row.key, isOpen(row.key, row.depth));
    if (file) code.openFile(file);
    else chosen.set(key, !isOpen(key, depth));
  }

  // A file that is opened from elsewhere must come into sight.
  $effect(() => {
    const file = open;
    for (const [key, isShown] of untrack(() => [...chosen]))
      if (!isShown && holds(key, file)) chosen.delete(key);
  });
</script>

<div class="tree">
  <div class="toolbar">
    <TextField
      class="grow"
      icon={Search}
      label="Find in all files"
      placeholder="Find"
      maxlength={1000}
      bind:value={search}
    />
    <AddButtons {files} {packs} {open} />
  </div>
  {#if search.trim()}
    <Matches {files} text={search.trim()} />
  {:else}
    <VirtualList label="Files" items={rows} rowHeight={22} bind:this={list}>
      {#snippet row(entry)}
        {@const { key, name, depth, file } = entry}
        {@const Chevron = isOpen(key, depth) ? ChevronDown : ChevronRight}
        <button
          type="button"
          class="row"
          aria-current={file && key === openKey}
          aria-expanded={file ? undefined : isOpen(key, depth)}
          style:padding-left="{6 + 10 * depth + (file ? 16 : 0)}px"
          onclick={() => choose(entry)}
        >
          {#if !file}<Chevron size={12} class="muted" aria-hidden="true" />{/if}
          <span class="grow truncate" class:top={depth === 0}>{name}</span>
          <small class="muted">{remarkOn(entry)}</small>
        </button>
      {/snippet}
    </VirtualList>
  {/if}
</div>

<style>
  .tree {
    display: flex;
    flex-direction: column;
    grid-area: tree;
    width: 220px;
    border-right: 1px solid var(--border);
  }

  .toolbar,
  button {
    gap: var(--space-1);
  }

  button {
    padding-right: var(--space-2);
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .top {
    font-weight: 600;
  }

  small {
    font-size: var(--text-small);
  }
</style>
