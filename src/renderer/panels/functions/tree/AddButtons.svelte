<!-- @component Makes a function or a file, or adds a data pack. -->
<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Plus from '@lucide/svelte/icons/plus';
  import type { PackListing } from '#shared/api/code.ts';
  import { quoteText } from '#shared/commands/arguments.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import IdDialog from '../../../extensions/IdDialog.svelte';
  import Button from '../../../ui/Button.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import AddPackDialog from '../../game/AddPackDialog.svelte';
  import { keyOf, type CodeFile } from '../code-file.ts';
  import { Code } from '../code.svelte.ts';
  import { onTabAction } from '../../tab-actions.svelte.ts';
  import NewFileDialog from './NewFileDialog.svelte';

  interface Props {
    files: readonly CodeFile[];
    packs: readonly PackListing[];
    /** A new file is offered a place beside this one. */
    open?: CodeFile;
    captioned?: boolean;
  }

  const { files, packs, open, captioned }: Props = $props();
  const editor = getEditor();
  const code = Code.of(editor);
  let naming = $state<'function' | 'file'>();
  let addingPack = $state(false);

  function create(file: CodeFile): void {
    code.drafts.keep(keyOf(file), { text: '' });
    code.openFile(file, 1);
  }

  async function loadFunctions(): Promise<void> {
    const path = await editor.session.choosePath('file');
    if (path) await editor.runLine(`function load ${quoteText(path)}`);
  }

  onTabAction('functions.new', () => (naming = 'function'));
  onTabAction('functions.load', loadFunctions);
</script>

{#if captioned}
  <Button variant="primary" icon={Plus} onclick={() => (naming = 'function')}>New function</Button>
  <Button icon={FolderInput} onclick={() => (addingPack = true)}>Add a data pack</Button>
  <Button onclick={loadFunctions} {@attach tooltip("Makes it one of the project's own functions")}>
    Load a .mcfunction file
  </Button>
{:else}
  <IconButton
    icon={Plus}
    label={open?.pack ? 'New file' : 'New function'}
    onclick={() => (naming = open?.pack ? 'file' : 'function')}
  />
  <IconButton icon={FolderInput} label="Add a data pack" onclick={() => (addingPack = true)} />
{/if}

{#if naming === 'file' && open}
  <NewFileDialog
    {files}
    {packs}
    beside={open}
    onname={create}
    onown={() => (naming = 'function')}
    onclose={() => (naming = undefined)}
  />
{:else if naming}
  <IdDialog
    title="New function"
    example="my_map:open_gate"
    taken={files.map(keyOf)}
    onname={(id) => create({ path: id })}
    onclose={() => (naming = undefined)}
  />
{/if}
{#if addingPack}<AddPackDialog onclose={() => (addingPack = false)} />{/if}
