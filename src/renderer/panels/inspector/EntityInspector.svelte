<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus';
  import PersonStanding from '@lucide/svelte/icons/person-standing';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { mapPos } from '#shared/editing/region.ts';
  import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
  import { getString } from '#shared/nbt/tag.ts';
  import { registryOf } from '#shared/registries/registries.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import ItemIcon from '../../fields/ItemIcon.svelte';
  import NbtEditor from '../../fields/nbt/NbtEditor.svelte';
  import Section from '../../fields/Section.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { inWords } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import Docked from '../Docked.svelte';
  import ContainerSection from './ContainerSection.svelte';
  import Subject from './Subject.svelte';

  const props: { id: string } = $props();
  const editor = getEditor();
  const found = new Live(
    editor.client,
    'world.entity',
    () => ({ dimension: editor.dimension, id: props.id }),
    ['entities'],
  );
  const entity = $derived(found.value);
  const items = $derived(registryOf('item', editor.project.dataVersion).ids);
  /** The item that places one. */
  const item = $derived(entity && [`${entity.type}_spawn_egg`, entity.type].find((id) => items.includes(id)));

  async function setSnbt(nbt: string): Promise<void> {
    if (!entity) return;
    const { id } = entity;
    await found.edit({ ...entity, nbt }, () => editor.perform({ kind: 'setEntityData', id, nbt }));
  }
</script>

{#if entity}
  {@const { id, type, label, pos, nbt } = entity}
  <Subject title={inWords(label)} id={type}>
    {#snippet picture()}{#if item}<ItemIcon {item} size={30} />{:else}<PersonStanding
          size={22}
          strokeWidth={1.6}
          aria-hidden="true"
        />{/if}{/snippet}
    {#snippet actions()}
      <IconButton
        icon={Focus}
        label="Look at it"
        onclick={() => editor.viewport?.focus(mapPos(pos, Math.floor))}
      />
      <IconButton
        icon={Trash2}
        label="Delete the entity"
        onclick={() => editor.perform({ kind: 'removeEntity', id })}
      />
    {/snippet}
    <PosField
      label="Entity"
      step="any"
      value={pos}
      onchange={(to) =>
        found.edit({ ...entity, pos: to }, () => editor.perform({ kind: 'moveEntity', id, pos: to }))}
    />
  </Subject>
  {#key id}
    <ContainerSection
      pos={mapPos(pos, Math.floor)}
      entity={id}
      lootTable={getString(parseSnbtCompound(nbt), 'LootTable')}
    />
  {/key}
  <Docked dock="inspector" />
  <Section title="NBT" remember="nbt">
    {#key id}<NbtEditor label="Entity data" snbt={nbt} onchange={setSnbt} />{/key}
  </Section>
{:else if entity === null}
  <EmptyState
    icon={PersonStanding}
    title="This entity is not here at this tick"
    hint="If you deleted it, Undo brings it back."
  />
{/if}
