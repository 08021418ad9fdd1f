<script lang="ts">
  import { BLOCK_NAME, SIGNAL } from '#shared/api/debugging/signals.ts';
  import { splitState } from '#shared/blocks/states.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import { displayName } from '../../../ui/format.ts';
  import PosField from '../../../ui/PosField.svelte';
  import Select from '../../../ui/Select.svelte';
  import TextField from '../../../ui/TextField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const editor = getEditor();

  let pos = $state.raw(editor.inspectedPos ?? editor.aimedAt());
  let property = $state(SIGNAL);
  let name = $state('');
  const block = new Live(editor.client, 'world.block', () => ({ dimension: editor.dimension, pos }), [
    'blocks',
  ]);
  const found = $derived(block.value?.state ?? 'air');
  const options = $derived([
    { value: SIGNAL, label: 'Signal strength' },
    ...Object.keys(splitState(found).properties).map((value) => ({ value, label: value })),
    { value: BLOCK_NAME, label: 'Which block it is' },
  ]);

  async function submit(): Promise<void> {
    const id = await editor.ask('signals.add', {
      dimension: editor.dimension,
      pos,
      property,
      name: name.trim() || undefined,
    });
    if (id !== undefined) onclose();
  }
</script>

<Dialog title="Add a probe" {onclose} onsubmit={submit}>
  <Field label="Block" hint={displayName(found)}>
    <PosField bind:value={pos} onchange={() => (property = SIGNAL)} />
  </Field>
  <Field label="Read"><Select {options} bind:value={property} /></Field>
  <Field label="Name">
    <TextField class="grow" placeholder="Optional" maxlength={256} bind:value={name} />
  </Field>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Add probe</Button>
  {/snippet}
</Dialog>
