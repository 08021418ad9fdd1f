<!-- @component Offered only where the project's biomes can be changed. -->
<script lang="ts">
  import { biomesProblem } from '#shared/editing/biomes.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';

  let { verb, checked = $bindable() }: { verb: string; checked: boolean } = $props();
  const editor = getEditor();
</script>

{#if !biomesProblem(editor.project.dataVersion)}<Checkbox label="{verb} its biomes too" bind:checked />{/if}
