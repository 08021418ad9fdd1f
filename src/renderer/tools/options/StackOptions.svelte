<script lang="ts">
  import { MAX_STACK_COUNT } from '#shared/editing/limits.ts';
  import type { Pos } from '#shared/geometry.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import PosField from '../../ui/PosField.svelte';
  import BiomesToo from './BiomesToo.svelte';

  const { tool }: { tool: { count: number; offset: Pos; skipsAir: boolean; withBiomes: boolean } } = $props();
</script>

<Field label="Copies"><NumberField bind:value={tool.count} min={1} max={MAX_STACK_COUNT} /></Field>
<Field label="Step"><PosField bind:value={tool.offset} /></Field>
<Checkbox label="Leave out air" bind:checked={tool.skipsAir} />
<BiomesToo verb="Stack" bind:checked={tool.withBiomes} />
