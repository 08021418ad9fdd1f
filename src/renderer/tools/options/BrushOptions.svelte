<script lang="ts">
  import { MAX_BRUSH_HEIGHT, MAX_TOOL_RADIUS } from '#shared/editing/limits.ts';
  import Field from '../../ui/Field.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import type { Painter } from '../kit/painter.svelte.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';
  import PaintOptions from './PaintOptions.svelte';

  interface Props {
    tool: { painter: Painter; radius: number; height?: number };
    bench: Workbench;
  }

  const { tool, bench }: Props = $props();
</script>

<Field label="Radius"><NumberField bind:value={tool.radius} min={0} max={MAX_TOOL_RADIUS} /></Field>
{#if tool.height !== undefined}
  <Field label="Height"><NumberField bind:value={tool.height} min={1} max={MAX_BRUSH_HEIGHT} /></Field>
{/if}
<PaintOptions {tool} {bench} />
