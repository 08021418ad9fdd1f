<script lang="ts">
  import type { Turn } from '#shared/api/editing-operations.ts';
  import type { Pos } from '#shared/geometry.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import PosField from '../../ui/PosField.svelte';
  import BiomesToo from './BiomesToo.svelte';
  import TurnButtons from './TurnButtons.svelte';

  const {
    tool,
  }: { tool: { position: Pos; skipsAir: boolean; withBiomes: boolean; turn(turn: Turn): unknown } } =
    $props();
</script>

<PosField label="Offset" bind:value={tool.position} />
<TurnButtons onturn={(turn) => tool.turn(turn)} />
<Checkbox label="Leave out air" bind:checked={tool.skipsAir} />
<BiomesToo verb="Move" bind:checked={tool.withBiomes} />
