<script lang="ts">
  import BlockField from '../../fields/BlockField.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import { shortId } from '../../ui/format.ts';
  import type { Painter } from '../kit/painter.svelte.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';
  import BlockCounts from './BlockCounts.svelte';

  const { tool, bench }: { tool: { painter: Painter; keepsProperties: boolean }; bench: Workbench } =
    $props();
</script>

<Field label="Find"><BlockField bind:value={tool.painter.mask} placeholder="Any block but air" /></Field>
<Field label="With">
  <BlockField
    bind:value={bench.pattern}
    onchange={(typed) => bench.holdPattern(typed)}
    placeholder="70%stone,30%andesite"
  />
</Field>
{#if tool.painter.problem}<p class="problem" role="status">{tool.painter.problem}</p>{/if}
<Checkbox label="Keep facing and other properties" bind:checked={tool.keepsProperties} />
<BlockCounts verb="Find" onchoose={(name) => (tool.painter.mask = shortId(name))} />
