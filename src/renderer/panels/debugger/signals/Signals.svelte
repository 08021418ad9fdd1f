<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import RulerDimensionLine from '@lucide/svelte/icons/ruler-dimension-line';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import SaveDialog from '../SaveDialog.svelte';
  import TimeSheet from '../TimeSheet.svelte';
  import { onTabAction } from '../../tab-actions.svelte.ts';
  import Cursors from './Cursors.svelte';
  import ProbeDialog from './ProbeDialog.svelte';
  import { WAVE_HEIGHT } from './wave.ts';
  import WaveLane from './WaveLane.svelte';

  const FORMATS = [
    { value: '.vcd', label: 'VCD' },
    { value: '.csv', label: 'CSV' },
  ];

  const editor = getEditor();
  const debugging = getDebugging();

  let dialog = $state<'probe' | 'export'>();
  const { from, to, resolution } = $derived(debugging.axis.window(1));
  const waveforms = new Live(editor.client, 'signals.read', () => ({ from, to, resolution }), [
    'probes',
    'history',
  ]);

  onTabAction('signals.add', () => (dialog = 'probe'));
  onTabAction('signals.export', () => (dialog = 'export'));
</script>

<TimeSheet>
  {#snippet corner()}
    <Button icon={Plus} onclick={() => (dialog = 'probe')}>Probe…</Button>
    <span class="grow"></span>
    {#if debugging.cursors.length > 0}
      <IconButton
        icon={RulerDimensionLine}
        label="Clear the cursors"
        pressed
        size="small"
        onclick={() => (debugging.cursors = [])}
      />
    {/if}
    <IconButton
      icon={Download}
      label="Export signals…"
      size="small"
      disabled={!waveforms.value?.length}
      onclick={() => (dialog = 'export')}
    />
  {/snippet}
  {#snippet over()}{#if waveforms.value?.length}<Cursors />{/if}{/snippet}

  {#if waveforms.error}
    <EmptyState title="The signals cannot be read" hint={waveforms.error} />
  {:else if waveforms.value?.length === 0}
    <EmptyState
      title="Pin a block to see its power over time"
      hint="Point at it and {editor.howTo(
        'debug.probe',
      )}, or pin a score in the State tab. Its past is shown too. Drag between two edges to measure."
    />
  {:else if waveforms.value}
    <VirtualList label="Waveforms" items={waveforms.value} rowHeight={WAVE_HEIGHT}>
      {#snippet row(waveform)}<WaveLane {waveform} />{/snippet}
    </VirtualList>
  {:else}
    <EmptyState title="Reading history…" />
  {/if}
</TimeSheet>

{#if dialog === 'probe'}
  <ProbeDialog onclose={() => (dialog = undefined)} />
{:else if dialog === 'export'}
  <SaveDialog
    subject="signals"
    unit="change"
    formats={FORMATS}
    save={(target) => editor.client.request('signals.export', target)}
    onclose={() => (dialog = undefined)}
  />
{/if}
