<!-- @component The frame of a form for the editor's draft. It closes once that is sent, or on Escape. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';

  interface Props {
    title: string;
    verb: string;
    /** Rejects with what is wrong with it. */
    send: () => Promise<void>;
    /** What it still needs, which is said before the user tries to send it. */
    lack?: string;
    children: Snippet;
  }

  const { title, verb, send, lack, children }: Props = $props();
  const editor = getEditor();

  let problem = $state<string>();
  let sending = false;

  // What was wrong may have been put right outside the form, as by selecting blocks.
  $effect(() => {
    if (lack === undefined) problem = undefined;
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (sending) return;
    sending = true;
    const draft = editor.scheduleDraft;
    await send().then(
      // By now the next form may be open.
      () => editor.scheduleDraft === draft && close(),
      (error) => (problem = messageOf(error)),
    );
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
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (it hears Escape from its controls) -->
<form aria-label={title} novalidate {onsubmit} {onkeydown} oninput={() => (problem = undefined)}>
  <h2>{title}</h2>
  {@render children()}
  {#if problem}<p class="problem" role="alert">{problem}</p>{:else if lack}<p class="lack">{lack}</p>{/if}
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

  .lack {
    color: var(--warning);
  }

  .row {
    justify-content: flex-end;
  }
</style>
