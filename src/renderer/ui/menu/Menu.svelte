<!-- @component A menu under a button. `trigger` draws the button, and spreads the attributes that it is given. -->
<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuGroups } from './menu-item.ts';
  import MenuList from './MenuList.svelte';

  interface Props {
    label: string;
    groups: MenuGroups;
    open?: boolean;
    trigger: Snippet<[attributes: Record<string, unknown>]>;
  }

  let { label, groups, open = $bindable(false), trigger }: Props = $props();
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </DropdownMenu.Trigger>
  {#if open}<MenuList {label} {groups} />{/if}
</DropdownMenu.Root>
