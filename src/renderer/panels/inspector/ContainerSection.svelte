<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import { MAX_READING, USUAL_FILLER } from '#shared/api/containers.ts';
  import type { OperationOf } from '#shared/api/operations.ts';
  import { messageOf } from '#shared/errors.ts';
  import type { Pos } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import IdField from '../../fields/IdField.svelte';
  import Section from '../../fields/Section.svelte';
  import Button from '../../ui/Button.svelte';
  import { shortId } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import SlotGrid from './SlotGrid.svelte';

  const { pos, entity, lootTable }: { pos: Pos; entity?: string; lootTable?: string } = $props();
  const editor = getEditor();
  const found = new Live(
    editor.client,
    'container.view',
    () => ({ dimension: editor.dimension, pos, entity }),
    ['blocks', 'blockEntities', 'entities'],
  );

  let wantedSlot = $state(0);
  let level = $state(1);
  let filler = $state(USUAL_FILLER);
  let problem = $state<string>();
  let itemField = $state<HTMLInputElement>();

  const slots = $derived(found.value?.slots ?? []);
  /** A chest may lose its other half. */
  const slot = $derived(Math.min(wantedSlot, slots.length - 1));
  const stack = $derived(slots[slot]);

  async function perform(operation: OperationOf<'setSlot' | 'fillContainer'>): Promise<void> {
    problem = undefined;
    await editor.client
      .request('world.perform', { dimension: editor.dimension, operation })
      .catch((error) => (problem = messageOf(error)));
  }

  /** The slot shows the stack at once, so that its count can be typed straight after its item. */
  function put(item: string, count = 1): void {
    if (!found.value || (item === (stack?.id ?? '') && count === (stack?.count ?? 1))) return;
    const wanted = item === '' ? undefined : { item, count };
    const operation = { kind: 'setSlot', pos, entity, slot, stack: wanted, updates: editor.updates } as const;
    const shown = wanted ? { ...(item === stack?.id ? stack : { id: item }), count } : null;
    const reading = found.value.reading === 0 && wanted ? 1 : found.value.reading;
    void found.edit({ ...found.value, reading, slots: slots.with(slot, shown) }, () => perform(operation));
  }

  function fill(event: SubmitEvent): void {
    event.preventDefault();
    void perform({ kind: 'fillContainer', pos, entity, level, item: filler, updates: editor.updates });
  }
</script>

{#if found.value}
  {@const { halves, reading } = found.value}
  <Section title={halves.length > 1 ? 'Contents of both halves' : 'Contents'} remember="contents">
    {#if lootTable}<p class="muted">
        The game fills it from {shortId(lootTable)} when it is first opened.
      </p>{/if}
    <SlotGrid
      {slots}
      bind:chosen={() => slot, (chosen) => ([wantedSlot, problem] = [chosen, undefined])}
      onedit={() => tick().then(() => itemField?.focus())}
      onempty={() => put('')}
    />
    <div class="line">
      <span class="muted">Slot {slot}</span>
      <IdField
        registry="item"
        label="Item"
        placeholder="Search items"
        value={stack?.id ?? ''}
        bind:element={itemField}
        onchange={(item) => item !== stack?.id && put(item)}
      />
      <NumberField
        label="Count"
        prefix="×"
        bind:value={() => stack?.count ?? 1, (count) => stack && put(count === 0 ? '' : stack.id, count)}
      />
      <IconButton icon={Trash2} label="Empty the slot" disabled={!stack} onclick={() => put('')} />
    </div>
    {#if reading !== null}
      <form class="line filling" aria-label="Fill to a comparator level" novalidate onsubmit={fill}>
        <span class="muted">Fill with</span>
        <IdField
          registry="item"
          label="Filler"
          value={filler}
          onchange={(item) => (filler = item || USUAL_FILLER)}
        />
        <NumberField label="Comparator level" prefix="to" min={0} max={MAX_READING} bind:value={level} />
        <Button
          type="submit"
          {@attach tooltip('Replace the contents by the fewest items that give this comparator level')}
        >
          Fill
        </Button>
      </form>
      <p class="muted" role="status">
        Comparator level {reading}{entity ? ', on a detector rail' : ''}{reading === 0 && slots.some(Boolean)
          ? ': a block on top keeps it shut'
          : ''}
      </p>
    {/if}
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  </Section>
{/if}

<style>
  .line {
    display: grid;
    grid-template-columns: 46px minmax(0, 1fr) 52px 36px;
    align-items: center;
    gap: var(--space-1);
    white-space: nowrap;
  }

  .line > :global(button) {
    justify-self: center;
  }

  .filling > :global(button) {
    width: 100%;
    padding: 0;
  }
</style>
