<!-- @component A block state, pattern or mask as text. It suggests blocks for the name being typed. -->
<script lang="ts">
  import { BLOCK_GROUPS } from '#shared/editing/block-groups.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { getFieldLabel } from '../ui/field-label.ts';
  import { shortId } from '../ui/format.ts';
  import OptionList from '../ui/OptionList.svelte';
  import { steer, steering } from '../ui/options.ts';
  import Popup from '../ui/Popup.svelte';
  import { searchBlocks } from './block-names.ts';
  import BlockIcon from './BlockIcon.svelte';

  interface Props {
    value: string;
    label?: string;
    placeholder?: string;
    /** Called on Enter, on choosing a suggestion, and on leaving the field. */
    onchange?: (value: string) => void;
  }

  const MAX_SUGGESTIONS = 24;
  const NAME = /[a-z][\w:]*/;
  /** Not what stands inside brackets, which is a property. */
  const LAST_NAME = /(?<![[{][^\]}]*)(#|[a-z])[\w: ]*$/i;

  let { value = $bindable(), label, placeholder, onchange }: Props = $props();
  const editor = getEditor();
  const fieldLabel = getFieldLabel();
  const uid = $props.id();

  let typing = $state(false);
  let active = $state(0);

  const names = $derived(editor.catalog.all().map(({ name }) => shortId(name)));
  const pictured = $derived(NAME.exec(shortId(value))?.[0] ?? '');
  const suggestions = $derived.by(() => {
    const typed = typing && LAST_NAME.exec(shortId(value))?.[0];
    if (!typed) return [];
    if (typed.startsWith('#'))
      return BLOCK_GROUPS.filter((group) => group.startsWith(typed)).slice(0, MAX_SUGGESTIONS);
    return searchBlocks(names, typed).slice(0, MAX_SUGGESTIONS);
  });

  function choose(name: string): void {
    const completed = value.replace(LAST_NAME, name);
    value = completed;
    typing = false;
    onchange?.(completed);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (suggestions.length === 0) return;
    active = steer(event, active, suggestions.length);
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Enter') choose(suggestions[active]);
    else typing = false;
  }
</script>

<div class="input" style:anchor-name="--{uid}">
  {#if names.includes(pictured)}<BlockIcon block={editor.defaultState(pictured)} size={16} />{/if}
  <input
    aria-label={label ?? fieldLabel()}
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    {...steering(uid, suggestions.length > 0, active)}
    bind:value
    oninput={() => ([typing, active] = [true, 0])}
    onblur={() => (typing = false)}
    onchange={(event) => onchange?.(event.currentTarget.value)}
    {onkeydown}
  />
</div>
{#if suggestions.length > 0}
  <Popup anchor="--{uid}">
    <OptionList id={uid} label="Blocks" options={suggestions} {active} onchoose={choose}>
      {#snippet row(name)}
        {#if !name.startsWith('#')}<BlockIcon block={editor.defaultState(name)} size={18} />{/if}
        <span class="truncate">{name}</span>
      {/snippet}
    </OptionList>
  </Popup>
{/if}
