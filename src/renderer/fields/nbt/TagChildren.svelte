<!-- @component The tags in a compound or a list, and a way to add one. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import type { Tag, TagType } from '#shared/nbt/tag.ts';
  import Button from '../../ui/Button.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { childrenOf, renamed, TYPES, withBlank, withChild } from './tag-edits.ts';
  import TagRow from './TagRow.svelte';

  const PAGE = 100;
  const OPTIONS = Object.entries(TYPES).map(([value, { label }]) => ({ value: value as TagType, label }));

  interface Props {
    parent: Tag;
    /** Empty at the root. */
    path: string;
    onchange: (parent: Tag) => void;
    /** Shows the next level down. */
    level: Snippet<[parent: Tag, path: string, onchange: (parent: Tag) => void]>;
  }

  const { parent, path, onchange, level }: Props = $props();

  let shown = $state(PAGE);
  let draft = $state<{ name: string; type: TagType; problem?: string }>();
  let addButton = $state<HTMLElement>();

  const children = $derived(childrenOf(parent) ?? []);
  const pathOf = (key: string | number): string =>
    typeof key === 'number' ? `${path}[${key}]` : path ? `${path}.${key}` : key;

  function beginAdding(): void {
    // The items of a list are all of one type.
    if (parent.type === 'list' && children.length > 0) onchange(withBlank(parent, children[0][1].type, ''));
    else draft = draft ? undefined : { name: '', type: 'string' };
    if (children.length >= shown) shown = children.length + 1;
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    if (!draft) return;
    try {
      onchange(withBlank(parent, draft.type, draft.name));
      draft = undefined;
      addButton?.focus();
    } catch (error) {
      if (draft) draft.problem = messageOf(error);
    }
  }
</script>

<ul>
  {#each children.slice(0, shown) as [key, child] (key)}
    {@const replace = (changed: Tag | undefined) => onchange(withChild(parent, key, changed))}
    <TagRow
      name={key}
      path={pathOf(key)}
      tag={child}
      onchange={replace}
      onrename={(name) => onchange(renamed(parent, key, name))}
    >
      {@render level(child, pathOf(key), replace)}
    </TagRow>
  {/each}
</ul>
{#if children.length > shown}
  <button type="button" class="more muted" onclick={() => (shown += PAGE)}>
    Show more ({formatNumber(children.length - shown)} left)
  </button>
{/if}
<button
  type="button"
  class="more muted"
  aria-label="Add a tag{path && ` to ${path}`}"
  bind:this={addButton}
  onclick={beginAdding}
>
  <Plus size={12} aria-hidden="true" /> Add
</button>
{#if draft}
  <form onsubmit={add} {@attach (form) => form.querySelector<HTMLElement>('input, select')?.focus()}>
    {#if parent.type === 'compound'}
      <TextField class="grow" label="Name of the new tag" placeholder="Name" bind:value={draft.name} />
    {/if}
    <Select label="Type of the new tag" options={OPTIONS} bind:value={draft.type} />
    <Button type="submit">Add</Button>
  </form>
  {#if draft.problem}<p class="problem" role="alert">{draft.problem}</p>{/if}
{/if}

<style>
  .more {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 24px;
    padding: 0 6px;
    font-size: var(--text-small);
  }

  .more:hover {
    color: var(--text);
  }

  form {
    display: flex;
    gap: var(--space-1);
    padding: var(--space-1);
  }
</style>
