<!-- @component The tree of files, the open one, and the calls under way. -->
<script lang="ts">
  import FolderTree from '@lucide/svelte/icons/folder-tree';
  import PanelBottom from '@lucide/svelte/icons/panel-bottom';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { fileOf, keyOf, type CodeFile } from './code-file.ts';
  import { Code } from './code.svelte.ts';
  import FileEditor from './editor/FileEditor.svelte';
  import CallStack from './stepping/CallStack.svelte';
  import AddButtons from './tree/AddButtons.svelte';
  import FileTree from './tree/FileTree.svelte';

  const editor = getEditor();
  const code = Code.of(editor);
  const { preferences } = editor;
  const own = new Live(editor.client, 'functions.list', () => ({}), ['functions']);
  const listed = new Live(editor.client, 'code.packs', () => ({}), ['packs', 'packFiles']);
  const packs = $derived(listed.value ?? []);

  /** A draft stays listed though its file is new, undone, or not yet made at this tick. */
  const files = $derived.by((): CodeFile[] => {
    const stored = [
      ...(own.value ?? []).map(({ id }) => id),
      ...packs.flatMap(({ name, paths }) => paths.map((path) => keyOf({ pack: name, path }))),
    ];
    return [...new Set([...stored, ...code.drafts.all.keys()])].map(fileOf);
  });
  const file = $derived(
    code.file ?? files.find(({ pack, path }) => !pack || path.endsWith('.mcfunction')) ?? files.at(0),
  );
  const treeKey = $derived(code.isBeside ? 'code.treeBeside' : 'code.tree');
  const hasTree = $derived(preferences.get(treeKey, !code.isBeside || innerWidth >= 1600));
</script>

{#snippet placeButton()}
  <IconButton
    icon={code.isBeside ? PanelBottom : PanelRight}
    label={code.isBeside ? 'Put the editor back in its tab' : 'Open the editor beside the world'}
    shortcut={editor.keysOf('code.beside')}
    onclick={() => (code.isBeside = !code.isBeside)}
  />
{/snippet}

{#if file}
  <div class="workbench" class:beside={code.isBeside}>
    {#if hasTree}<FileTree {files} {packs} open={file} />{/if}
    {#key keyOf(file)}
      <FileEditor {file} after={placeButton}>
        {#snippet before()}
          <IconButton
            icon={FolderTree}
            label="Show the files"
            pressed={hasTree}
            onclick={() => preferences.set(treeKey, !hasTree)}
          />
        {/snippet}
      </FileEditor>
    {/key}
    {#if code.stop}<CallStack stop={code.stop} />{/if}
  </div>
{:else if own.value && listed.value}
  <EmptyState
    title="No functions yet"
    hint="Add a data pack, or write a function that is kept in the project, to run or schedule as one."
  >
    <AddButtons {files} {packs} captioned />
    {#if code.isBeside}{@render placeButton()}{/if}
  </EmptyState>
{/if}

<style>
  .workbench {
    display: grid;
    flex: 1;
    grid-template: 'tree file stack' minmax(0, 1fr) / auto minmax(0, 1fr) auto;
    min-height: 0;
  }

  .beside {
    grid-template:
      'tree file' minmax(0, 1fr)
      'stack stack' auto
      / auto minmax(0, 1fr);
  }
</style>
