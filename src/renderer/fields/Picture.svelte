<!-- @component A square picture that keeps its room while it is being drawn. -->
<script lang="ts">
  const { url, size }: { url: Promise<string> | undefined; size: number } = $props();
</script>

<span style:width="{size}px" style:height="{size}px">
  {#await url then src}
    {#if src}<img {src} alt="" draggable="false" />{/if}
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
