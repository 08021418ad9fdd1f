<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import PathField from '../../fields/PathField.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const SOURCES = [
    { value: 'folder', label: 'A folder' },
    { value: 'file', label: 'A zip' },
  ] as const;

  const { onclose }: { onclose: () => void } = $props();
  const editor = getEditor();

  let source = $state<'folder' | 'file'>('folder');
  let path = $state('');
  let linked = $state(true);
  let problem = $state<string>();
  const canLink = $derived(source === 'folder' && !/\.zip$/i.test(path.trim()));

  async function add(): Promise<void> {
    if (!path.trim()) return;
    const line = `datapack add ${JSON.stringify(path.trim())}${canLink && linked ? ' linked' : ''}`;
    if (await editor.runLine(line, (message) => (problem = message))) onclose();
  }
</script>

<Dialog title="Add a data pack" {onclose} onsubmit={add}>
  <Field label="From"><Segmented options={SOURCES} bind:value={source} /></Field>
  <Field label="Path"><PathField purpose={source} bind:value={path} /></Field>
  {#if canLink}<Checkbox label="Follow the folder, and reload on each save" bind:checked={linked} />{/if}
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!path.trim()}>Add</Button>
  {/snippet}
</Dialog>
