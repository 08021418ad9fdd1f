<!-- @component A picture of a block. It is decoration: name the block beside it. -->
<script lang="ts">
  import { getEditor } from '../client/editor.svelte.ts';
  import Picture from './Picture.svelte';

  const { block, size = 20 }: { block: string; size?: number } = $props();
  const editor = getEditor();
</script>

<Picture url={editor.viewport?.icon(block)} {size} />
