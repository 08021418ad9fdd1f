<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import { quoteText } from '#shared/commands/arguments.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import IdDialog from '../../extensions/IdDialog.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount, formatNumber, shortId } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { Drafts } from './drafts.svelte.ts';
  import FunctionEditor from './FunctionEditor.svelte';

  const LOAD = 'Load a data pack (its zip or pack.mcmeta) or a .mcfunction file';

  const editor = getEditor();
  const drafts = Drafts.of(editor);
  const stored = new Live(editor.client, 'functions.list', () => ({}), ['functions']);
  let search = $state('');
  let naming = $state(false);

  /** A draft stays listed though its function is new, undone, or not yet made at this tick. */
  const functions = $derived([
    ...(stored.value ?? []),
    ...[...drafts.texts.keys()]
      .filter((id) => !stored.value?.some((known) => known.id === id))
      .map((id) => ({ id, commands: 0 })),
  ]);
  const found = $derived(functions.filter(({ id }) => id.includes(search.trim().toLowerCase())));
  const open = $derived((functions.find(({ id }) => id === drafts.open) ?? functions.at(0))?.id);

  function create(id: string): void {
    drafts.keep(id, '');
    [drafts.open, search] = [id, ''];
  }

  async function load(): Promise<void> {
    const path = await editor.session.choosePath('file');
    const [outcome] =
      (path && (await editor.ask('console.run', { lines: [`function load ${quoteText(path)}`] }))) || [];
    if (!outcome) return;
    if (outcome.ok)
      editor.notices.emit({
        level: 'info',
        text: `${formatCount(Number(outcome.value), 'function')} added or changed`,
      });
    else editor.session.report(outcome.error.message);
  }
</script>

{#if open !== undefined}
  <div class="functions">
    <div class="index">
      <div class="toolbar">
        <TextField
          class="grow"
          icon={Search}
          label="Search the functions"
          placeholder="Search"
          bind:value={search}
        />
        <IconButton icon={Plus} label="New function" onclick={() => (naming = true)} />
        <IconButton icon={FolderInput} label={LOAD} onclick={load} />
      </div>
      <VirtualList label="Functions" items={found} rowHeight={24}>
        {#snippet row({ id, commands })}
          <button
            type="button"
            class="entry row"
            aria-current={id === open}
            onclick={() => (drafts.open = id)}
          >
            <span class="grow truncate mono">{shortId(id)}</span>
            <small class="muted">{drafts.texts.has(id) ? 'unsaved' : formatNumber(commands)}</small>
          </button>
        {/snippet}
      </VirtualList>
    </div>
    {#key open}<FunctionEditor id={open} />{/key}
  </div>
{:else if stored.value}
  <EmptyState
    title="No functions yet"
    hint="A function is a list of commands that is kept in the project, to run or schedule as one."
  >
    <Button variant="primary" icon={Plus} onclick={() => (naming = true)}>New function</Button>
    <Button icon={FolderInput} onclick={load} {@attach tooltip(LOAD)}>Load a data pack</Button>
  </EmptyState>
{/if}

{#if naming}
  <IdDialog
    title="New function"
    example="my_map:open_gate"
    taken={functions.map(({ id }) => id)}
    onname={create}
    onclose={() => (naming = false)}
  />
{/if}

<style>
  .functions {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 240px minmax(0, 1fr);
    min-height: 0;
  }

  .index {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
  }

  .toolbar {
    gap: var(--space-1);
  }

  .entry {
    padding: 0 var(--space-3);
  }

  .entry:hover {
    background: var(--hover);
  }

  .entry[aria-current='true'] {
    background: var(--accent-soft);
  }

  small {
    font-size: var(--text-small);
  }
</style>
