<script lang="ts">
  import BlockField from '../../fields/BlockField.svelte';
  import Field from '../../ui/Field.svelte';
  import type { Painter } from '../kit/painter.svelte.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';

  const { tool, bench }: { tool: { painter: Painter }; bench: Workbench } = $props();
</script>

<Field label="Pattern">
  <BlockField
    bind:value={bench.pattern}
    onchange={(typed) => bench.holdPattern(typed)}
    placeholder="70%stone,30%andesite"
  />
</Field>
<Field label="Mask"><BlockField bind:value={tool.painter.mask} placeholder="Any, or !air, #logs…" /></Field>
{#if tool.painter.problem}<p class="problem" role="status">{tool.painter.problem}</p>{/if}
