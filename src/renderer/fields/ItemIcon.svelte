<!-- @component A picture of an item, by its id. It is decoration: name the item beside it. -->
<script lang="ts">
  import { getEditor } from '../client/editor.svelte.ts';
  import Picture from './Picture.svelte';

  const { item, size = 20 }: { item: string; size?: number } = $props();
  const editor = getEditor();
</script>

<Picture url={editor.viewport?.itemIcon(item)} {size} />
