<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { fileNameOf } from '../../ui/format.ts';
  import TextField from '../../ui/TextField.svelte';
  import { OpenedBy } from '../../window/opened-by.svelte.ts';

  const editor = getEditor();
  const dialog = new OpenedBy({
    id: 'file.rename',
    label: 'Rename project…',
    group: 'File',
    keywords: 'title name',
  });
  let title = $derived(dialog.isOpen ? editor.project.title : '');

  async function rename(): Promise<void> {
    if (title.trim() === '') return;
    await editor.ask('project.rename', { title });
    dialog.close();
  }
</script>

{#if dialog.isOpen}
  <Dialog title="Rename project" onclose={dialog.close} onsubmit={rename}>
    <Field
      label="Name"
      hint="The file stays {fileNameOf(
        editor.project.path,
      )}. The name that the game lists is under World settings."
    >
      <TextField maxlength={200} bind:value={title} onfocus={({ currentTarget }) => currentTarget.select()} />
    </Field>
    {#snippet footer()}
      <Button onclick={dialog.close}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={title.trim() === ''}>Rename</Button>
    {/snippet}
  </Dialog>
{/if}
