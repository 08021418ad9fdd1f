<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { withNamespace } from '#shared/blocks/states.ts';
  import { getString, type Compound } from '#shared/nbt/tag.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import Section from '../../fields/Section.svelte';
  import Field from '../../ui/Field.svelte';
  import { displayName, shortId } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { rove } from '../../ui/roving.ts';
  import TextField from '../../ui/TextField.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import { withStack, type Stack } from './containers.ts';

  interface Props {
    data: Compound;
    stacks: readonly (Stack | undefined)[];
    onchange: (data: Compound) => void;
  }

  /** The game's largest stack. */
  const MAX_COUNT = 99;

  const { data, stacks, onchange }: Props = $props();
  const editor = getEditor();
  let chosen = $state(0);

  const stack = $derived(stacks[chosen]);
  const lootTable = $derived(getString(data, 'LootTable'));

  const put = (wanted: Stack | undefined): void =>
    onchange(withStack(data, chosen, wanted, editor.project.dataVersion));
  const describe = (held: Stack | undefined): string =>
    held ? `${held.count} × ${displayName(held.id)}` : 'empty';

  function rename(typed: string): void {
    const id = typed.trim().toLowerCase().replaceAll(' ', '_');
    put(id === '' ? undefined : { id: withNamespace(id), count: stack?.count ?? 1 });
  }
</script>

<Section title="Contents" remember="contents">
  {#if lootTable}<p class="muted">
      The game fills it from {shortId(lootTable)} when it is first opened.
    </p>{/if}
  <div role="radiogroup" aria-label="Slots">
    {#each stacks as held, slot (slot)}
      <button
        type="button"
        role="radio"
        aria-label="Slot {slot}: {describe(held)}"
        aria-checked={slot === chosen}
        tabindex={slot === chosen ? 0 : -1}
        onclick={() => (chosen = slot)}
        onkeydown={rove}
        {@attach held && tooltip(describe(held))}
      >
        {#if held && editor.catalog.get(held.id)}
          <BlockIcon block={editor.defaultState(held.id)} size={22} />
        {:else if held}
          <span class="word">{displayName(held.id).split(' ').at(-1)}</span>
        {/if}
        {#if held && held.count !== 1}<b>{held.count}</b>{/if}
      </button>
    {/each}
  </div>
  {#key chosen}
    <Field label="Slot {chosen}" --label-width="44px">
      <TextField
        label="Item"
        placeholder="Item, such as diamond"
        value={shortId(stack?.id ?? '')}
        onchange={rename}
      />
      <span class="count">
        <NumberField
          label="Count"
          prefix="×"
          min={1}
          max={MAX_COUNT}
          disabled={!stack}
          value={stack?.count ?? 1}
          onchange={(count) => stack && put({ ...stack, count })}
        />
      </span>
      <IconButton icon={Trash2} label="Empty the slot" disabled={!stack} onclick={() => put(undefined)} />
    </Field>
  {/key}
</Section>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(9, minmax(0, 36px));
    gap: 2px;
  }

  button {
    position: relative;
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    border: 1px solid var(--border);
    border-radius: 3px;
    background: var(--field);
  }

  button[aria-checked='true'] {
    border-color: var(--accent);
  }

  .word {
    max-width: 100%;
    overflow: hidden;
    font-size: 8px;
    text-transform: lowercase;
  }

  b {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 0 1px;
    border-radius: 2px;
    background: var(--field);
    font-size: 9px;
    line-height: 1.1;
  }

  .count {
    width: 52px;
  }
</style>
