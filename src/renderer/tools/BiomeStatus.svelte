<!-- @component The biome under the pointer. -->
<script lang="ts">
  import { mapPos } from '#shared/editing/region.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Live } from '../client/live.svelte.ts';
  import { displayName } from '../ui/format.ts';

  const editor = getEditor();
  // As text, so that a pointer which moves within one cell asks for nothing.
  const cell = $derived(editor.hover && JSON.stringify(mapPos(editor.hover.pos, (at) => at & ~3)));
  const biome = new Live(
    editor.client,
    'world.biome',
    () => (cell ? { dimension: editor.dimension, pos: JSON.parse(cell) } : undefined),
    ['biomes'],
  );
</script>

{#if cell && biome.value}<span data-testid="hovered-biome">Biome: {displayName(biome.value)}</span>{/if}
