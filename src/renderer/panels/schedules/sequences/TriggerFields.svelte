<!-- @component What starts a sequence in the game. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import type { SequenceView, Trigger } from '#shared/api/sequences.ts';
  import { boundsOf, cellBox } from '#shared/editing/region.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Field from '../../../ui/Field.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import Select from '../../../ui/Select.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { clickedBlock } from '../clicked-block.ts';

  const TRIGGERS: readonly { value: Trigger['type']; label: string }[] = [
    { value: 'none', label: 'By its start function' },
    { value: 'load', label: 'When the world loads' },
    { value: 'block', label: 'By a button, plate or lever' },
    { value: 'enter', label: 'When a player enters a box' },
    { value: 'function', label: 'By a function that I name' },
  ];

  const { sequence }: { sequence: SequenceView } = $props();
  const uid = $props.id();
  const editor = getEditor();
  const { name, trigger } = $derived(sequence);

  /** A kind that has been chosen, and still lacks its place. */
  let awaited = $state<'block' | 'enter'>();
  const type = $derived(awaited ?? trigger.type);
  const hint = $derived.by(() => {
    if (awaited)
      return awaited === 'block'
        ? 'Now click it in the view.'
        : 'Select a box in the view, then press the button beside this.';
    if (trigger.type === 'block') return `At ${wordPos(trigger.pos)}`;
    return trigger.type === 'enter'
      ? `${wordPos(trigger.box.min)} to ${wordPos(trigger.box.max)}`
      : undefined;
  });

  async function set(next: Trigger): Promise<void> {
    const edit = { type: 'trigger', dimension: editor.dimension, trigger: next } as const;
    const before = awaited;
    const isMade = await editor.ask('timeline.editSequence', { sequence: name, edit });
    if (isMade && awaited === before) awaited = undefined;
  }

  function choose(chosen: Trigger['type']): void {
    if (chosen === 'block' || chosen === 'enter') awaited = chosen;
    else if (chosen !== 'function') void set({ type: chosen });
    else void set({ type: chosen, id: `sequences:${name.toLowerCase().replace(/[^a-z0-9_.-]+/g, '_')}` });
  }

  function pick(event: PointerEvent): void {
    const pos = awaited === 'block' && clickedBlock(editor, event);
    if (pos) void set({ type: 'block', pos });
  }

  const box = $derived(
    trigger.type === 'block' ? cellBox(trigger.pos) : trigger.type === 'enter' && trigger.box,
  );
  drawOverlay(`trigger ${uid}`, () => (box ? [{ kind: 'box', box, colour: 'var(--success)' }] : []));
</script>

<svelte:window onpointerdowncapture={pick} />

<Field label="Starts" {hint}>
  <Select label="What starts {name}" options={TRIGGERS} bind:value={() => type, choose} />
  {#if type === 'block'}
    <IconButton
      icon={Crosshair}
      label="Click a button, plate or lever in the view"
      pressed={awaited === 'block'}
      onclick={() => (awaited = awaited ? undefined : 'block')}
    />
  {:else if type === 'enter'}
    <IconButton
      icon={SquareDashed}
      label="Take the selection as the box"
      disabled={editor.selection.length === 0}
      onclick={() => set({ type: 'enter', box: boundsOf(editor.selection) })}
    />
  {/if}
</Field>
{#if trigger.type === 'function' && !awaited}
  <Field label="Called">
    <TextField
      label="The function that starts {name}"
      mono
      value={trigger.id}
      onchange={(id) => set({ type: 'function', id })}
    />
  </Field>
{/if}
