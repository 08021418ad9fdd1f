<!-- @component What an open menu shows, with its submenus. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import { tick } from 'svelte';
  import { wordKeys } from '../shortcuts.ts';
  import type { MenuGroups, MenuItem, Submenu } from './menu-item.ts';

  interface Props {
    label: string;
    heading?: string;
    groups: MenuGroups;
    /** For a menu that has no button to hang from, or to tab on from. */
    anchor?: { getBoundingClientRect(): DOMRect };
    ontab?: () => void;
  }

  type Attributes = Record<string, unknown>;

  const { label, heading, groups, anchor, ontab }: Props = $props();

  /** The focus must be back where it was before the item moves it. */
  async function choose(item: MenuItem): Promise<void> {
    await tick();
    item.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || !ontab) return;
    event.preventDefault();
    ontab();
  }
</script>

<DropdownMenu.Content
  aria-label={label}
  customAnchor={anchor}
  align="start"
  sideOffset={2}
  sticky="always"
  side={anchor ? 'right' : 'bottom'}
  collisionPadding={6}
  preventScroll={false}
  {onkeydown}
>
  {#snippet child({ wrapperProps, props })}{@render list(wrapperProps, props, groups, heading)}{/snippet}
</DropdownMenu.Content>

<!-- In the top layer, no panel clips it and no dialog covers it. -->
{#snippet list(placing: Attributes, attributes: Attributes, shown: MenuGroups, title?: string)}
  {@const indented = shown.flat().some((item) => item.icon || 'checked' in item)}
  <div {...placing} class="layer" popover="manual" {@attach (layer) => layer.showPopover()}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it is a menu, and a long one scrolls) -->
    <div {...attributes} tabindex="0" class="menu floating" oncontextmenu={(event) => event.preventDefault()}>
      {#if title}<div class="heading muted truncate" aria-hidden="true">{title}</div>{/if}
      {#each shown.filter((group) => group.length > 0) as group, place (place)}
        {#if place > 0}<hr />{/if}
        {#each group as item, index (index)}{@render entry(item, indented)}{/each}
      {/each}
    </div>
  </div>
{/snippet}

{#snippet entry(item: MenuItem | Submenu, indented: boolean)}
  {#if 'groups' in item}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger>
        {#snippet child({ props })}{@render row(props, item, indented)}{/snippet}
      </DropdownMenu.SubTrigger>
      <DropdownMenu.SubContent aria-label={item.label} align="start" alignOffset={-5} collisionPadding={6}>
        {#snippet child({ wrapperProps, props })}{@render list(wrapperProps, props, item.groups)}{/snippet}
      </DropdownMenu.SubContent>
    </DropdownMenu.Sub>
  {:else if item.checked !== undefined}
    <DropdownMenu.CheckboxItem
      disabled={item.whyNot !== undefined}
      closeOnSelect={false}
      bind:checked={() => item.checked ?? false, () => item.run()}
    >
      {#snippet child({ props })}{@render row(props, item, indented)}{/snippet}
    </DropdownMenu.CheckboxItem>
  {:else}
    <DropdownMenu.Item disabled={item.whyNot !== undefined} onSelect={() => choose(item)}>
      {#snippet child({ props })}{@render row(props, item, indented)}{/snippet}
    </DropdownMenu.Item>
  {/if}
{/snippet}

{#snippet row(attributes: Attributes, item: Partial<MenuItem & Submenu>, indented: boolean)}
  {@const Icon = item.checked ? Check : item.icon}
  {@const remark = item.whyNot ?? item.remark ?? (item.shortcut && wordKeys(item.shortcut))}
  <div {...attributes} class="item row">
    {#if indented}<span class="icon muted">
        {#if Icon}<Icon size={14} aria-hidden="true" />{/if}
      </span>{/if}
    <span class="label truncate">{item.label}</span>
    {#if remark}<span class="remark muted">{remark}</span>{/if}
    {#if item.groups}<ChevronRight size={13} class="muted" aria-hidden="true" />{/if}
  </div>
{/snippet}

<style>
  .layer {
    inset: auto;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--text);
    font: var(--text-normal) / 1.45 var(--font);
    overflow: visible;
  }

  .menu {
    min-width: 200px;
    max-width: 380px;
    /* With little room it goes to the other side of its button, which always has this much. */
    max-height: max(var(--bits-floating-available-height), 45vh);
    padding: var(--space-1);
    border-color: var(--border-strong);
    outline: none;
    background: var(--panel);
    overflow: hidden auto;
  }

  .heading {
    padding: 3px var(--space-2) var(--space-1);
    font-size: var(--text-small);
  }

  .item {
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline: none;
    cursor: pointer;
  }

  .item:is(:focus, [aria-expanded='true']) {
    background: var(--accent-soft);
  }

  .item[data-disabled] {
    color: var(--text-muted);
    cursor: default;
    opacity: 0.7;
  }

  .icon {
    display: flex;
    flex: none;
    width: 14px;
  }

  .label {
    flex: auto;
  }

  .remark {
    flex: none;
    padding-left: var(--space-3);
    font-size: var(--text-small);
  }

  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
