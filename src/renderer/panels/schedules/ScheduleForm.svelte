<!-- @component Makes a schedule, or changes a pending one. Mount it anew for each draft. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor, type ScheduleDraft } from '../../client/editor.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { drawOverlay } from '../../viewport/draw-overlay.svelte.ts';
  import DraftForm from './DraftForm.svelte';
  import { FilledForm } from './filled-form.svelte.ts';
  import WhatFields from './WhatFields.svelte';
  import WhenFields from './WhenFields.svelte';
  import { describeFirings } from './wording.ts';

  const { draft }: { draft: ScheduleDraft } = $props();
  const editor = getEditor();
  const form = untrack(() => FilledForm.of(editor, draft));
  const [title, verb] = form.token === undefined ? ['New schedule', 'Schedule'] : ['Change schedule', 'Save'];

  const { prepared } = form.what;
  const movesBlocks = prepared && 'operation' in prepared && prepared.operation.kind === 'move';

  const summary = $derived.by(() => {
    try {
      return form.timing ? describeFirings(form.timing, form.origin) : 'It keeps its timing.';
    } catch (error) {
      return `${messageOf(error)}.`;
    }
  });

  drawOverlay('schedule-target', () => {
    const boxes = form.region === editor.selection ? [] : $state.snapshot(form.region);
    return boxes.map((box) => ({ kind: 'box', box, colour: 'var(--info)', fill: 0.2 }));
  });
</script>

<DraftForm {title} {verb} send={() => form.send()}>
  <WhatFields bind:what={form.what} given={form.given} />
  <hr />
  <WhenFields bind:when={form.when} isAbsolute={form.isAbsolute} />
  <Field label="Name" hint={summary}>
    <TextField placeholder="Optional" maxlength={256} bind:value={form.name} />
  </Field>
  {#if form.when.repeats && movesBlocks}
    <p class="muted">Each repeat moves the same box. To carry the blocks along, use Animate and Slide.</p>
  {/if}
</DraftForm>

<style>
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
