<script lang="ts">
  import { MAX_TERRAIN_AMOUNT, MAX_TOOL_RADIUS } from '#shared/editing/limits.ts';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Painter } from '../kit/painter.svelte.ts';
  import { TERRAIN_MODES, type TerrainAmount, type TerrainMode } from '../kit/terrain-modes.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';
  import PaintOptions from './PaintOptions.svelte';

  interface Props {
    tool: { mode: TerrainMode; radius: number; amounts: Record<TerrainAmount, number>; painter?: Painter };
    bench: Workbench;
  }

  const MODES = Object.entries(TERRAIN_MODES).map(([value, { label, icon }]) => ({
    value: value as TerrainMode,
    label,
    icon,
  }));

  const { tool, bench }: Props = $props();
  const { amount } = $derived(TERRAIN_MODES[tool.mode]);
  const { painter } = $derived(tool);
</script>

<Field label="Mode"><Segmented bind:value={tool.mode} options={MODES} /></Field>
<Field label="Radius"><NumberField bind:value={tool.radius} min={0} max={MAX_TOOL_RADIUS} /></Field>
{#if amount}
  <Field label={amount}>
    <NumberField bind:value={tool.amounts[amount]} min={1} max={MAX_TERRAIN_AMOUNT} />
  </Field>
{/if}
{#if painter}<PaintOptions tool={{ painter }} {bench} />{/if}
