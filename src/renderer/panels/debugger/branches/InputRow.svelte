<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { InputView } from '#shared/api/debugging/branches.ts';
  import { MAX_TICK } from '#shared/api/define.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Badge from '../../../ui/Badge.svelte';
  import { shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';

  const { input }: { input: InputView } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { id, tick, carried, problem } = $derived(input);
  const label = $derived(shortId(input.label));
</script>

<li>
  <NumberField
    label="Tick of {label}"
    min={0}
    max={MAX_TICK}
    value={tick}
    onchange={(wanted) => wanted !== tick && editor.ask('inputs.move', { id, tick: wanted })}
  />
  <button type="button" class="row" onclick={() => debugging.scrubTo(tick)} {@attach tooltip(label)}>
    <span class="grow truncate">{label}</span>
    {#if carried && problem === null}<Badge tone="info">carried</Badge>{/if}
  </button>
  <IconButton
    icon={Trash2}
    label="Delete the input {label}"
    size="small"
    onclick={() => editor.ask('inputs.delete', { id })}
  />
  {#if problem !== null}<small>No longer applies: {problem}</small>{/if}
</li>

<style>
  li {
    --control: 22px;
    display: grid;
    grid-template-columns: 56px minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 6px;
    padding: 2px 0;
  }

  small {
    grid-column: 2 / -1;
    color: var(--warning);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
