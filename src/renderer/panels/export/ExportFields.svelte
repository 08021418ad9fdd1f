<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import Earth from '@lucide/svelte/icons/earth';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import PathField from '../../fields/PathField.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { ExportDraft } from './draft.svelte.ts';

  const KINDS = [
    { value: 'world', label: 'World', icon: Earth },
    { value: 'schematic', label: 'Schematic', icon: Box },
    { value: 'datapack', label: 'Data pack', icon: ScrollText },
  ] as const;
  const FORMATS = [
    { value: 'schem', label: 'WorldEdit 7.3 and later (.schem, version 3)' },
    { value: 'schem2', label: 'Earlier WorldEdit (.schem, version 2)' },
    { value: 'litematic', label: 'Litematica (.litematic)' },
    { value: 'structure', label: 'Structure block (.nbt)' },
    { value: 'snbt', label: 'Structure as text (.snbt)' },
  ] as const;

  const props: { draft: ExportDraft } = $props();
  const draft = $derived(props.draft);
  const editor = getEditor();
  const saves = $derived(editor.session.app.savesFolder);
  const extents = $derived([
    { value: 'selection', label: 'The selection' },
    { value: 'default', label: editor.project.source?.box ? 'The whole build' : 'All that was edited' },
  ] as const);
</script>

<Segmented label="What to export" captioned options={KINDS} bind:value={draft.kind} />
{#if draft.kind === 'schematic'}
  <Field label="Format"><Select options={FORMATS} bind:value={draft.schematicFormat} /></Field>
  {#if editor.selection.length > 0}
    <Field label="Box around"><Segmented options={extents} bind:value={draft.extent} /></Field>
  {/if}
{/if}
<Field label="Name">
  <TextField maxlength={200} bind:value={draft.name} />
  {#if draft.extension}<span class="muted">{draft.extension}</span>{/if}
</Field>
<Field label="Folder">
  <PathField purpose="folder" bind:value={draft.folder} />
  {#if saves && draft.kind === 'world' && draft.folder !== saves}
    <Button onclick={() => (draft.folder = saves)}>Game's saves</Button>
  {/if}
</Field>
<Field label={draft.plays ? 'From tick' : 'At tick'}>
  <NumberField min={0} max={MAX_TICK} bind:value={draft.tick} />
</Field>
{#if draft.kind !== 'schematic'}
  <Field label="Options">
    <div class="stack options">
      {#if draft.kind === 'world'}
        <Checkbox label="Add a data pack that plays the animation" bind:checked={draft.withPack} />
      {/if}
      <Checkbox label="Write a zip instead of a folder" bind:checked={draft.zipped} />
    </div>
  </Field>
{/if}

<style>
  .options {
    gap: 0;
  }
</style>
