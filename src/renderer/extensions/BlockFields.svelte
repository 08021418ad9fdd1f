<!-- @component The inspector's form for a block whose fields an extension has declared. -->
<script lang="ts">
  import type { FieldValue } from 'tickstone';
  import type { Operation } from '#shared/api/operations.ts';
  import { asJson } from '#shared/fields.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Live } from '../client/live.svelte.ts';
  import Section from '../fields/Section.svelte';
  import FieldsForm from './FieldsForm.svelte';

  const editor = getEditor();
  const block = new Live(
    editor.client,
    'fields.get',
    () => editor.inspectedPos && { dimension: editor.dimension, pos: editor.inspectedPos },
    ['blocks', 'blockEntities', 'extensions'],
  );
  const values = $derived(block.value?.values ?? {});

  async function change(key: string, value: FieldValue): Promise<void> {
    if (!block.value || !block.asked) return;
    const operation = {
      kind: 'setFields',
      pos: block.asked.pos,
      block: block.value.block,
      values: { [key]: asJson(value) },
    };
    await block.edit({ ...block.value, values: { ...values, [key]: value } }, () =>
      editor.perform(operation as Operation),
    );
  }
</script>

{#if block.value && Object.values(block.value.fields).some(({ hidden }) => !hidden)}
  <Section title={block.value.label}>
    {#key String(block.asked?.pos)}<FieldsForm fields={block.value.fields} {values} onchange={change} />{/key}
  </Section>
{/if}
