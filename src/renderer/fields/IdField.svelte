<!-- @component An item or a type of entity. It suggests those of the project's version, by id and by name. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { registryOf } from '#shared/registries/registries.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { displayName, shortId } from '../ui/format.ts';
  import OptionList from '../ui/OptionList.svelte';
  import { steer, steering } from '../ui/options.ts';
  import Popup from '../ui/Popup.svelte';
  import { search } from '../ui/search.ts';
  import { itemName } from './item-names.ts';
  import ItemIcon from './ItemIcon.svelte';

  interface Props extends Omit<HTMLInputAttributes, 'onchange'> {
    registry: 'item' | 'entity_type';
    value: string;
    label: string;
    element?: HTMLInputElement;
    /** Given an id, or else whatever was typed: on Enter, on choosing a suggestion, and on leaving the field. */
    onchange: (id: string) => void;
  }

  const MAX_SUGGESTIONS = 40;

  let { registry, value, label, element = $bindable(), onchange, ...rest }: Props = $props();
  const editor = getEditor();
  const uid = $props.id();

  let typed = $state<string>();
  let active = $state(0);

  const shown = $derived(typed ?? shortId(value));
  const nameOf = $derived(registry === 'item' ? itemName : displayName);
  const ids = $derived(
    registryOf(registry, editor.project.dataVersion).ids.filter((id) => id !== 'minecraft:air'),
  );
  const suggestions = $derived.by(() => {
    const text = shortId(typed ?? '').trim();
    if (text === '') return [];
    const found = [meant(text) ?? [], search(ids, text, nameOf), search(ids, text, shortId)].flat();
    return [...new Set(found)].slice(0, MAX_SUGGESTIONS);
  });

  // Typing always begins a new search, though the field may still show what was chosen last, or refused.
  $effect(() => {
    if (typed === undefined && shown !== '' && element === document.activeElement) element?.select();
  });

  /** The one that has just this id, or else just this name. */
  function meant(text: string): string | undefined {
    const wanted = shortId(text).trim().toLowerCase();
    return ids.find((id) => shortId(id) === wanted) ?? ids.find((id) => nameOf(id).toLowerCase() === wanted);
  }

  function choose(id: string): void {
    typed = undefined;
    onchange(id);
  }

  function commit(): void {
    if (typed !== undefined) choose(meant(typed) ?? typed.trim());
  }

  function onkeydown(event: KeyboardEvent): void {
    if (typed === undefined) return;
    active = steer(event, active, suggestions.length);
    if (event.key === 'Escape') typed = undefined;
    else if (event.key !== 'Enter') return;
    else if (suggestions.length > 0) choose(suggestions[active]);
    else commit();
    event.preventDefault();
  }
</script>

<div class="input" style:anchor-name="--{uid}">
  {#if registry === 'item' && typed === undefined && ids.includes(value)}<ItemIcon
      item={value}
      size={16}
    />{/if}
  <input
    aria-label={label}
    autocomplete="off"
    spellcheck="false"
    maxlength={256}
    {...rest}
    {...steering(uid, suggestions.length > 0, active)}
    bind:this={element}
    bind:value={() => shown, (text) => ([typed, active] = [text, 0])}
    onfocus={({ currentTarget }) => currentTarget.select()}
    onblur={commit}
    {onkeydown}
  />
</div>
{#if suggestions.length > 0}
  <Popup anchor="--{uid}" width={280}>
    <OptionList id={uid} label="Suggestions" options={suggestions} {active} onchoose={choose}>
      {#snippet row(id)}
        {#if registry === 'item'}<ItemIcon item={id} size={18} />{/if}
        <span>{nameOf(id)}</span>
        <span class="grow muted truncate id">{shortId(id)}</span>
      {/snippet}
    </OptionList>
  </Popup>
{/if}

<style>
  .id {
    font-size: var(--text-small);
    text-align: right;
  }
</style>
