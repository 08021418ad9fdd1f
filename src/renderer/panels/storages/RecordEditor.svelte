<!-- @component Changes, moves or removes one record: by its storage's fields, or else as NBT. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Fields, FieldValue } from 'tickstone';
  import { readFields, writeFields } from '#shared/fields.ts';
  import { samePos, type Pos } from '#shared/geometry.ts';
  import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import FieldsForm from '../../extensions/FieldsForm.svelte';
  import type { CopiedRecord, StorageCopy } from '../../extensions/storage-copy.ts';
  import NbtEditor from '../../fields/nbt/NbtEditor.svelte';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import { writeRecords } from './records.ts';

  interface Props {
    copy: StorageCopy;
    /** Follows the record as it moves. */
    chosen: Pos | undefined;
    /** What a record is called, such as `marker`. */
    noun: string;
    /** More buttons for the heading. */
    actions?: Snippet<[CopiedRecord]>;
  }

  let { copy, chosen = $bindable(), noun, actions }: Props = $props();
  const editor = getEditor();

  /** Where it is on its way to. It stays on show meanwhile, so that the keyboard keeps its place. */
  let movingTo = $state.raw<Pos>();
  const at = (pos: Pos | undefined): CopiedRecord | undefined =>
    pos && copy.records.find((each) => samePos(each.pos, pos));
  const record = $derived(at(chosen) ?? at(movingTo));
  /** The latest edit, until it is answered. A copy that arrives meanwhile is from before it. */
  let unanswered: { readonly pos: Pos; readonly data: string } | undefined;
  /** As last copied, or as last edited: a second edit must build on the first. */
  let snbt = $derived(
    record && unanswered && samePos(record.pos, unanswered.pos) ? unanswered.data : (record?.snbt ?? '{}'),
  );

  $effect(() => {
    if (movingTo && at(movingTo)) [chosen, movingTo] = [movingTo, undefined];
  });

  async function save(pos: Pos, data: string): Promise<void> {
    const edit = (unanswered = { pos, data });
    snbt = data;
    const saved = await writeRecords(editor, copy, edit);
    if (unanswered !== edit) return;
    unanswered = undefined;
    if (!saved) snbt = record?.snbt ?? '{}';
  }

  function setField(pos: Pos, fields: Fields, key: string, value: FieldValue): void {
    const values = { ...readFields(fields, parseSnbtCompound(snbt)), [key]: value };
    void save(pos, printCompound(writeFields(fields, values)));
  }

  async function move(from: Pos, to: Pos): Promise<void> {
    if (samePos(from, to)) return;
    if (at(to)) return editor.session.report(`There is already a ${noun} at ${wordPos(to)}`);
    movingTo = to;
    if (!(await writeRecords(editor, copy, { pos: from, data: null }, { pos: to, data: snbt })))
      movingTo = undefined;
  }
</script>

{#if record}
  {@const pos = movingTo ?? record.pos}
  {@const { fields } = copy}
  <section aria-label="Chosen {noun}">
    <div class="heading">
      <h2 class="grow">Edit {noun}</h2>
      {@render actions?.(record)}
      <IconButton
        icon={Trash}
        label="Remove this {noun}"
        onclick={() => writeRecords(editor, copy, { pos, data: null })}
      />
      <IconButton icon={X} label="Stop editing" onclick={() => (chosen = undefined)} />
    </div>
    {#if fields}
      <FieldsForm
        {fields}
        values={readFields(fields, parseSnbtCompound(snbt))}
        onchange={(key, value) => setField(pos, fields, key, value)}
      />
    {/if}
    <Field label="Position"><PosField value={pos} onchange={(to) => move(pos, to)} /></Field>
    {#if !fields}
      {#key String(pos)}<NbtEditor
          label="The {noun}'s data"
          {snbt}
          onchange={(data) => save(pos, data)}
        />{/key}
    {/if}
  </section>
{/if}

<style>
  section {
    --label-width: 60px;
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 6px;
    max-height: 65%;
    padding: var(--space-1) var(--space-3) var(--space-3);
    border-top: 1px solid var(--border);
    overflow: hidden auto;
  }

  .heading {
    display: flex;
    align-items: center;
    margin-right: calc(-1 * var(--space-1));
  }
</style>
