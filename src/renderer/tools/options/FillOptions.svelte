<script lang="ts">
  import type { OperationOf } from '#shared/api/operations.ts';
  import Field from '../../ui/Field.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import type { Painter } from '../kit/painter.svelte.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';
  import PaintOptions from './PaintOptions.svelte';

  interface Props {
    tool: { painter: Painter; shell: OperationOf<'fill'>['shell'] };
    bench: Workbench;
  }

  const SHELLS = [
    { value: undefined, label: 'Solid' },
    { value: 'outline', label: 'Faces' },
    { value: 'hollow', label: 'Room' },
  ] as const;

  const { tool, bench }: Props = $props();
</script>

<Field label="Shape"><Segmented bind:value={tool.shell} options={SHELLS} /></Field>
<PaintOptions {tool} {bench} />
