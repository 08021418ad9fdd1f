<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import type { Tag } from '#shared/nbt/tag.ts';
  import { formatCount } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import InlineText from './InlineText.svelte';
  import { childrenOf, parseValue, TYPES, valueText, type Key } from './tag-edits.ts';

  interface Props {
    name: Key;
    path: string;
    tag: Tag;
    /** Undefined removes it. */
    onchange: (tag: Tag | undefined) => void;
    onrename: (name: string) => void;
    /** The tags that it holds. */
    children: Snippet;
  }

  const { name, path, tag, onchange, onrename, children }: Props = $props();

  let open = $state(false);
  let problem = $state<string>();

  const { label, mark } = $derived(TYPES[tag.type]);
  const size = $derived(childrenOf(tag)?.length);

  function attempt(change: () => void): void {
    try {
      problem = undefined;
      change();
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<li>
  <div class="line">
    <span class="mark mono" role="img" aria-label={label} data-type={tag.type} {@attach tooltip(label)}>
      {mark}
    </span>
    <div class="name">
      {#if typeof name === 'number'}
        <span class="muted">{name}</span>
      {:else}
        <InlineText
          label="Name of {path}"
          value={name}
          onchange={(typed) => attempt(() => onrename(typed))}
          onrevert={() => (problem = undefined)}
        />
      {/if}
    </div>
    {#if size === undefined}
      <div class="grow mono">
        <InlineText
          label={path}
          value={valueText(tag)}
          onchange={(typed) => attempt(() => onchange(parseValue(tag.type, typed)))}
          onrevert={() => (problem = undefined)}
        />
      </div>
    {:else}
      <button
        type="button"
        class="grow muted"
        aria-label={path}
        aria-expanded={open}
        onclick={() => (open = !open)}
      >
        <ChevronRight size={12} aria-hidden="true" style="rotate: {open ? 90 : 0}deg" />
        {formatCount(size, tag.type === 'list' ? 'item' : 'tag')}
      </button>
    {/if}
    <span class="remove">
      <IconButton icon={X} label="Remove {path}" size="small" onclick={() => onchange(undefined)} />
    </span>
  </div>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#if open && size !== undefined}<div class="inside">
      {@render children()}
    </div>{/if}
</li>

<style>
  .line {
    display: flex;
    align-items: center;
    min-height: 24px;
    border-radius: var(--radius);
  }

  .line:hover {
    background: var(--hover);
  }

  .mark {
    flex: none;
    width: 22px;
    color: var(--info);
    font-size: 10px;
    font-weight: 600;
    text-align: center;
  }

  [data-type='string'] {
    color: var(--success);
  }

  [data-type='compound'],
  [data-type='list'] {
    color: var(--text-muted);
  }

  .name {
    flex: none;
    width: 36%;
  }

  .name > span,
  button {
    padding-left: var(--space-1);
  }

  button {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 24px;
    white-space: nowrap;
  }

  .remove {
    display: flex;
  }

  .line:not(:hover, :focus-within) .remove {
    opacity: 0;
  }

  .problem {
    padding-left: 26px;
    font-size: var(--text-small);
  }

  .inside {
    margin-left: 10px;
    border-left: 1px solid var(--border);
  }
</style>
