<!-- @component A picture of a block. It is decoration: name the block beside it. -->
<script lang="ts">
  import { getEditor } from '../client/editor.svelte.ts';

  const { block, size = 20 }: { block: string; size?: number } = $props();
  const editor = getEditor();
  const picture = $derived(editor.viewport?.icon(block));
</script>

<span style:width="{size}px" style:height="{size}px">
  {#await picture then url}
    {#if url}<img src={url} alt="" draggable="false" />{/if}
  {/await}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
  }

  img {
    width: 100%;
    height: 100%;
  }
</style>
