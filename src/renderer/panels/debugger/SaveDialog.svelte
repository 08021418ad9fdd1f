<!-- @component Asks where to write a file, and in which format. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import PathField from '../../fields/PathField.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatCount } from '../../ui/format.ts';
  import Segmented from '../../ui/Segmented.svelte';

  interface Props {
    /** What is exported, in the plural. */
    subject: string;
    /** What `save` counts. */
    unit: string;
    /** Their values are extensions. */
    formats: readonly { readonly value: string; readonly label: string }[];
    save: (target: { path: string; force: boolean }) => Promise<number>;
    onclose: () => void;
  }

  const { subject, unit, formats, save, onclose }: Props = $props();
  const editor = getEditor();
  const withExtension = (name: string, extension: string): string =>
    name.replace(/\.[^./\\]*$/, '') + extension;

  let path = $state(untrack(() => withExtension(editor.project.path, `-${subject}${formats[0].value}`)));
  let force = $state(false);
  let problem = $state<string>();
  const format = $derived(formats.find(({ value }) => path.toLowerCase().endsWith(value))?.value ?? '');

  async function submit(): Promise<void> {
    try {
      const count = await save({ path, force });
      editor.notices.emit({
        level: 'info',
        text: `Wrote ${formatCount(count, unit)} to ${path}`,
        file: path,
      });
      onclose();
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog title="Export {subject}" width={520} {onclose} onsubmit={submit}>
  <Field label="Format">
    <Segmented
      options={formats}
      bind:value={() => format, (chosen) => (path = withExtension(path, chosen))}
    />
  </Field>
  <Field label="File"><PathField purpose="save" bind:value={path} /></Field>
  <Checkbox label="Replace the file if it exists" bind:checked={force} />
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={path === ''}>Export</Button>
  {/snippet}
</Dialog>
