<!-- @component A picture of a stack, or of an item by its id. It is decoration: name the item beside it. -->
<script lang="ts">
  import type { ItemView } from '#shared/api/figures.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import Picture from './Picture.svelte';

  const { item, size = 20 }: { item: ItemView | string; size?: number } = $props();
  const editor = getEditor();
</script>

<Picture url={editor.viewport?.itemIcon(typeof item === 'string' ? { id: item, count: 1 } : item)} {size} />
