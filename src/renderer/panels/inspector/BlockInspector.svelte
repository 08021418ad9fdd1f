<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Focus from '@lucide/svelte/icons/focus';
  import Pipette from '@lucide/svelte/icons/pipette';
  import type { Operation } from '#shared/api/operations.ts';
  import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
  import { splitState } from '#shared/blocks/states.ts';
  import { cellBox } from '#shared/editing/region.ts';
  import type { Pos } from '#shared/geometry.ts';
  import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
  import { getString, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import { blockName } from '../../fields/block-names.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import NbtEditor from '../../fields/nbt/NbtEditor.svelte';
  import Section from '../../fields/Section.svelte';
  import StateFields from '../../fields/StateFields.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import Docked from '../Docked.svelte';
  import ContainerSection from './ContainerSection.svelte';
  import SignSection from './SignSection.svelte';
  import Subject from './Subject.svelte';

  const { pos }: { pos: Pos } = $props();
  const editor = getEditor();
  const block = new Live(editor.client, 'world.block', () => ({ dimension: editor.dimension, pos }), [
    'blocks',
    'blockEntities',
  ]);

  const state = $derived(block.value?.state ?? 'minecraft:air');
  const name = $derived(splitState(state).name);
  const type = $derived(blockEntityTypeOf(name));
  const snbt = $derived(block.value?.nbt ?? (type ? '{}' : undefined));
  const data = $derived(parseSnbtCompound(snbt ?? '{}'));
  /** Edits go to the block on show, even as the user moves on to another. */
  const shown = $derived(block.asked?.pos ?? pos);

  function edit(changes: { state: string } | { nbt: string }, operation: Operation): void {
    const { value, asked } = block;
    if (value) void block.edit({ ...value, ...changes }, () => editor.perform(operation, asked?.dimension));
  }

  const setSnbt = (nbt: string): void =>
    edit({ nbt }, { kind: 'setBlockData', pos: shown, nbt, updates: editor.updates });
  const setState = (changed: string): void =>
    edit({ state: changed }, { kind: 'setblock', pos: shown, block: changed, updates: editor.updates });
  const setData = (changed: Compound): void => setSnbt(printCompound(changed));

  drawOverlay('inspected', () => [{ kind: 'box', box: cellBox(pos), colour: 'var(--info)' }]);
</script>

{#if block.value}
  <Subject title={blockName(name)} id={name}>
    {#snippet picture()}<BlockIcon block={state} size={30} />{/snippet}
    {#snippet actions()}
      <IconButton icon={Pipette} label="Take in hand" onclick={() => (editor.block = state)} />
      <IconButton
        icon={Copy}
        label="Copy as text"
        onclick={() => editor.session.copy(state + (block.value?.nbt ?? ''))}
      />
      <IconButton icon={Focus} label="Look at it" onclick={() => editor.viewport?.focus(pos)} />
    {/snippet}
    <PosField label="Inspected" value={pos} onchange={(typed) => (editor.inspected = { pos: typed })} />
  </Subject>
  {#key `${shown} ${name}`}
    <!-- An extension's properties mirror its fields, which have a section of their own. -->
    {#if state !== name && !editor.isExtensionBlock(name)}<Section title="Properties" remember="properties">
        <StateFields {state} onchange={setState} />
      </Section>{/if}
    {#if type?.endsWith('sign')}<SignSection {data} onchange={setData} />{/if}
    {#if snbt !== undefined}<ContainerSection pos={shown} lootTable={getString(data, 'LootTable')} />{/if}
    {#if type === 'minecraft:command_block'}
      <Section title="Command">
        <TextField
          label="The block's command"
          mono
          value={getString(data, 'Command')}
          onchange={(typed) => setData(withTags(data, { Command: tag.string(typed) }))}
        />
      </Section>
    {/if}
  {/key}
  <Docked dock="inspector" />
  {#if snbt !== undefined}
    <Section title="NBT" remember="nbt">
      {#key String(shown)}<NbtEditor label="Block data" {snbt} onchange={setSnbt} />{/key}
    </Section>
  {/if}
{/if}
{#if block.error}<p class="problem" role="alert">{block.error}</p>{/if}

<style>
  p {
    padding: var(--space-3);
  }
</style>
