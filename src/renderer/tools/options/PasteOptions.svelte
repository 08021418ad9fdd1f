<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Turn } from '#shared/api/editing-operations.ts';
  import type { ClipView } from '#shared/api/editing.ts';
  import type { Pos } from '#shared/geometry.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import TurnButtons from './TurnButtons.svelte';

  interface Props {
    tool: {
      clip?: ClipView | null;
      position: Pos;
      skipsAir: boolean;
      withBiomes: boolean;
      turn(turn: Turn): unknown;
      load(): unknown;
    };
  }

  const { tool }: Props = $props();
</script>

{#if tool.clip}
  <PosField label="Corner" bind:value={tool.position} />
  <TurnButtons onturn={(turn) => tool.turn(turn)}>
    <IconButton icon={FolderOpen} label="Load a schematic…" onclick={() => tool.load()} />
  </TurnButtons>
  <Checkbox label="Leave out air" bind:checked={tool.skipsAir} />
  {#if tool.clip.hasBiomes}<Checkbox label="Paste its biomes too" bind:checked={tool.withBiomes} />{/if}
{:else if tool.clip === null}
  <Button icon={FolderOpen} onclick={() => tool.load()}>Load a schematic…</Button>
{/if}
