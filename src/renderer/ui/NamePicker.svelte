<!-- @component A text field that lists what it could hold. Typing narrows the list, and any other text is kept. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { getFieldLabel } from './field-label.ts';
  import OptionList from './OptionList.svelte';
  import { steer, steering } from './options.ts';
  import Popup from './Popup.svelte';
  import { search } from './search.ts';

  const MAX_LISTED = 150;

  let {
    value = $bindable(),
    names,
    placeholder,
  }: { value: string; names: readonly string[]; placeholder?: string } = $props();
  const fieldLabel = getFieldLabel();
  const uid = $props.id();

  /** What narrows the list, while that is open. */
  let query = $state<string>();
  /** None is active until an arrow chooses one, so that Enter keeps what was typed. */
  let active = $state(-1);
  const listed = $derived(
    query === undefined ? [] : search(names, undotted(query), undotted).slice(0, MAX_LISTED),
  );

  /** Each part of `block.chain.hit` counts as a word. */
  function undotted(name: string): string {
    return name.replaceAll('.', ' ');
  }

  function choose(name: string): void {
    [value, query] = [name, undefined];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') query ??= '';
    if (listed.length === 0) return;
    active = steer(event, active, listed.length);
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    choose(event.key === 'Enter' ? (listed[active] ?? value) : value);
  }
</script>

<label class="input" style:anchor-name="--{uid}">
  <input
    aria-label={fieldLabel()}
    autocomplete="off"
    spellcheck="false"
    maxlength="200"
    {placeholder}
    {...steering(uid, listed.length > 0, active)}
    bind:value
    onclick={() => ([query, active] = ['', -1])}
    oninput={({ currentTarget }) => ([query, active] = [currentTarget.value, -1])}
    onblur={() => (query = undefined)}
    {onkeydown}
  />
  {#if names.length > 0}<ChevronDown size={13} class="muted" aria-hidden="true" />{/if}
</label>
{#if listed.length > 0}
  <Popup anchor="--{uid}">
    <OptionList id={uid} label="Choices" options={listed} {active} onchoose={choose}>
      {#snippet row(name)}<span class="truncate">{name}</span>{/snippet}
    </OptionList>
  </Popup>
{/if}
