<script lang="ts">
  import Database from '@lucide/svelte/icons/database';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import { samePos, type Pos } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import IdDialog from '../../extensions/IdDialog.svelte';
  import { LiveStorage } from '../../extensions/live-storage.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import RecordEditor from './RecordEditor.svelte';
  import RecordList from './RecordList.svelte';
  import { writeRecords } from './records.ts';

  const editor = getEditor();
  const listed = new Live(editor.client, 'storages.list', () => ({ dimension: editor.dimension }), [
    'storages',
    'extensions',
  ]);
  const storages = $derived(listed.value ?? []);
  const wanted = $derived(editor.preferences.get<string>('storages.shown', ''));
  const storage = $derived(storages.find(({ id }) => id === wanted) ?? storages.at(0));
  const live = new LiveStorage(editor, () => storage?.id);

  let search = $state('');
  let chosen = $state.raw<Pos>();
  let naming = $state(false);

  const records = $derived.by(() => {
    const [all, text] = [live.copy?.records ?? [], search.trim().toLowerCase()];
    return text ? all.filter(({ pos, snbt }) => `${wordPos(pos)} ${snbt}`.toLowerCase().includes(text)) : all;
  });

  function show(id: string): void {
    editor.preferences.set('storages.shown', id);
    chosen = undefined;
  }

  async function add(id: string): Promise<void> {
    const pos = editor.aimedAt();
    const exists = live.copy?.storage === id && live.copy.records.some((record) => samePos(record.pos, pos));
    const version = storages.find((known) => known.id === id)?.version ?? null;
    if (!exists)
      await writeRecords(editor, { storage: id, dimension: editor.dimension, version }, { pos, data: '{}' });
    show(id);
    [chosen, search] = [pos, ''];
  }

  onTabAction('storages.new', () => (naming = true));
</script>

<div class="toolbar">
  <div class="choice grow">
    <Select
      label="Storage"
      value={storage?.id ?? ''}
      options={storages.map(({ id, size }) => ({ value: id, label: `${id} (${formatNumber(size)})` }))}
      onchange={show}
    />
  </div>
  <IconButton
    icon={Plus}
    label="Add a record at the block in view"
    onclick={() => storage && add(storage.id)}
  />
  <IconButton icon={FolderPlus} label="New storage" onclick={() => (naming = true)} />
</div>

{#if live.copy?.records.length}
  <div class="toolbar">
    <TextField
      class="grow"
      icon={Search}
      label="Search the records"
      placeholder="Search"
      bind:value={search}
    />
    <span class="muted" data-testid="record-count">
      {formatCount(records.length, 'record')} · {live.copy.version === null
        ? 'plain'
        : `version ${live.copy.version}`}
    </span>
  </div>
  <RecordList
    label="Records"
    {records}
    describe={({ pos, snbt }) => ({ title: wordPos(pos), detail: snbt.slice(0, 200) })}
    onjump={({ pos }) => editor.viewport?.focus(pos)}
    bind:chosen
  />
  <RecordEditor copy={live.copy} noun="record" bind:chosen />
{:else if live.copy}
  <EmptyState
    icon={Database}
    title="No records in this dimension"
    hint="A storage keeps data at positions, and rewinds with the world. Press + to add a record, or use the command storage set."
  />
{/if}

{#if naming}
  <IdDialog
    title="New storage"
    example="my_map:checkpoints"
    taken={storages.map(({ id }) => id)}
    onname={add}
    onclose={() => (naming = false)}
  />
{/if}

<style>
  .toolbar {
    gap: var(--space-1);
  }

  .choice {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  span {
    padding-inline: var(--space-1);
    white-space: nowrap;
  }
</style>
