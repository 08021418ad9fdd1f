<!-- @component Chooses which types of event are listed. -->
<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Checkbox from '../../../ui/Checkbox.svelte';
  import { formatNumber } from '../../../ui/format.ts';
  import Popup from '../../../ui/Popup.svelte';
  import { getDebugging } from '../debugging.svelte.ts';

  const editor = getEditor();
  const debugging = getDebugging();

  let open = $state(false);
  const present = new Live(editor.client, 'events.types', () => (open ? {} : undefined), ['history']);
  const { types, hiddenTypes = [] } = $derived(debugging.eventFilter);
  const isShown = (type: string): boolean => (types ? types.includes(type) : !hiddenTypes.includes(type));

  function choose(choice: { types?: string[]; hiddenTypes?: string[] }): void {
    debugging.eventFilter = { ...debugging.eventFilter, types: undefined, hiddenTypes: undefined, ...choice };
  }

  function toggle(type: string): void {
    const toggled = (list: string[]): string[] =>
      list.includes(type) ? list.filter((each) => each !== type) : [...list, type];
    choose(types ? { types: toggled(types) } : { hiddenTypes: toggled(hiddenTypes) });
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (it only hears of keys pressed on its controls) -->
<div
  class="menu"
  onfocusout={({ currentTarget, relatedTarget }) => (open &&= currentTarget.contains(relatedTarget as Node))}
  onkeydown={({ key }) => (open &&= key !== 'Escape')}
>
  <Button icon={ListFilter} aria-expanded={open} onclick={() => (open = !open)}>
    {types?.length === 1 ? types[0] : 'Types'}
  </Button>
  {#if open}
    <Popup anchor="--event-types" width={264}>
      <div class="types" role="group" aria-label="Types of event" tabindex="-1">
        {#each present.value ?? [] as { type, count } (type)}
          <div class="row">
            <span class="grow">
              <Checkbox label={type} checked={isShown(type)} onchange={() => toggle(type)} />
            </span>
            <button
              type="button"
              class="only"
              aria-label="Only {type}"
              onclick={() => choose({ types: [type] })}
            >
              Only
            </button>
            <span class="muted">{formatNumber(count)}</span>
          </div>
        {/each}
        <Button variant="ghost" onclick={() => choose({})}>Show every type</Button>
      </div>
    </Popup>
  {/if}
</div>

<style>
  .menu {
    --popup-height: 380px;
    anchor-name: --event-types;
  }

  .types {
    display: grid;
    gap: 2px;
    padding: var(--space-2);
    overflow: auto;
    outline: none;
  }

  .only {
    color: var(--accent);
  }

  .row:not(:hover, :focus-within) .only {
    opacity: 0;
  }
</style>
