<!-- @component Makes a schedule, or changes a pending one. Mount it anew for each draft. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor, type ScheduleDraft } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { FilledForm } from './filled-form.svelte.ts';
  import WhatFields from './WhatFields.svelte';
  import WhenFields from './WhenFields.svelte';
  import { describeFirings } from './wording.ts';

  const { draft }: { draft: ScheduleDraft } = $props();
  const editor = getEditor();
  const form = untrack(() => FilledForm.of(editor, draft));
  const [title, verb] = form.token === undefined ? ['New schedule', 'Schedule'] : ['Change schedule', 'Save'];

  let problem = $state<string>();
  let sending = false;

  const summary = $derived.by(() => {
    try {
      return form.timing ? describeFirings(form.timing, form.origin) : 'It keeps its timing.';
    } catch (error) {
      return `${messageOf(error)}.`;
    }
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (sending) return;
    sending = true;
    await form.send().then(close, (error) => (problem = messageOf(error)));
    sending = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    close();
  }

  function close(): void {
    editor.scheduleDraft = undefined;
    editor.viewport?.element.focus();
  }

  $effect(() => {
    const { viewport, selection } = editor;
    const boxes = form.region === selection ? [] : $state.snapshot(form.region);
    viewport?.draw(
      'schedule-target',
      boxes.map((box) => ({ kind: 'box', box, colour: 'var(--info)', fill: 0.2 })),
    );
    return () => viewport?.draw('schedule-target', []);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (it hears Escape from its controls) -->
<form aria-label={title} novalidate {onsubmit} {onkeydown} oninput={() => (problem = undefined)}>
  <h2>{title}</h2>
  <WhatFields bind:what={form.what} given={form.given} />
  <hr />
  <WhenFields bind:when={form.when} isAbsolute={form.isAbsolute} />
  <Field label="Name" hint={summary}>
    <TextField placeholder="Optional" maxlength={256} bind:value={form.name} />
  </Field>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  <div class="row">
    <Button onclick={close}>Cancel</Button>
    <Button type="submit" variant="primary">{verb}</Button>
  </div>
</form>

<style>
  form {
    --label-width: 60px;
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 6px;
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  h2 {
    line-height: var(--control);
  }

  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--border);
  }

  .row {
    justify-content: flex-end;
  }
</style>
