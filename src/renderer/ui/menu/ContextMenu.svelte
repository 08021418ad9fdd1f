<!-- @component A menu at a point of the window, open for as long as it is mounted. -->
<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { MenuGroups } from './menu-item.ts';
  import MenuList from './MenuList.svelte';

  interface Props {
    label: string;
    /** Client coordinates. */
    at: { readonly x: number; readonly y: number };
    heading?: string;
    groups: MenuGroups;
    onclose: () => void;
  }

  const { label, at, heading, groups, onclose }: Props = $props();
  const anchor = $derived.by(() => {
    const point = new DOMRect(at.x, at.y);
    return { getBoundingClientRect: () => point };
  });
</script>

<DropdownMenu.Root bind:open={() => true, (open) => open || onclose()}>
  <MenuList {label} {heading} {groups} {anchor} ontab={onclose} />
</DropdownMenu.Root>
