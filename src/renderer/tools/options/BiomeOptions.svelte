<script lang="ts">
  import PaintBucket from '@lucide/svelte/icons/paint-bucket';
  import { MAX_TOOL_RADIUS } from '#shared/editing/limits.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import { shortId } from '../../ui/format.ts';
  import NamePicker from '../../ui/NamePicker.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  interface Props {
    tool: { biome: string; replaces: string; radius: number; allHeights: boolean; problem?: string };
  }

  const { tool }: Props = $props();
  const editor = getEditor();
  const ids = new Live(editor.client, 'world.biomeIds', () => ({}), ['packs', 'packFiles']);
  const names = $derived((ids.value ?? []).map(shortId).sort());
</script>

{#if tool.problem}<p class="problem" role="status">{tool.problem}</p>{/if}
<Field label="Biome"><NamePicker bind:value={tool.biome} {names} /></Field>
<Field label="Over"><NamePicker bind:value={tool.replaces} {names} placeholder="Any biome" /></Field>
<Field label="Radius"><NumberField bind:value={tool.radius} min={0} max={MAX_TOOL_RADIUS} /></Field>
<Checkbox label="From bedrock to the sky" bind:checked={tool.allHeights} />
<Button icon={PaintBucket} onclick={() => editor.session.run('biome.fill')}>Fill the selection</Button>
