<script lang="ts">
  import { untrack } from 'svelte';
  import type { PackListing } from '#shared/api/code.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import Select from '../../../ui/Select.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import type { CodeFile } from '../code-file.ts';

  interface Props {
    files: readonly CodeFile[];
    packs: readonly PackListing[];
    beside: CodeFile;
    onname: (file: CodeFile) => void;
    /** The user wants a function of the project's own instead. */
    onown: () => void;
    onclose: () => void;
  }

  const RESOURCE = /^data(\/[a-z0-9_][a-z0-9_.-]*){3,}\.(mcfunction|json)$/;

  const { files, packs, beside, onname, onown, onclose }: Props = $props();
  let pack = $state(untrack(() => beside.pack ?? ''));
  let path = $state(untrack(() => beside.path.replace(/[^/]*$/, '')));
  let problem = $state<string>();

  function submit(): void {
    const file = { pack, path: /\.\w+$/.test(path) ? path : `${path}.mcfunction` };
    if (!RESOURCE.test(file.path))
      problem = 'Use lower case, as in data/my_map/function/open_gate.mcfunction';
    else if (files.some((each) => each.pack === pack && each.path === file.path))
      problem = 'That file exists';
    if (problem) return;
    onname(file);
    onclose();
  }
</script>

<Dialog title="New file" width={480} {onclose} onsubmit={submit}>
  <Field label="Pack">
    <Select options={packs.map(({ name }) => ({ value: name, label: name }))} bind:value={pack} />
  </Field>
  <Field label="Path">
    <TextField
      class="grow"
      mono
      autofocus
      maxlength={1000}
      invalid={problem !== undefined}
      bind:value={path}
      oninput={() => (problem = undefined)}
    />
  </Field>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet footer()}
    <Button variant="ghost" onclick={onown}>A function outside any pack…</Button>
    <Button type="submit" variant="primary">Create</Button>
  {/snippet}
</Dialog>
