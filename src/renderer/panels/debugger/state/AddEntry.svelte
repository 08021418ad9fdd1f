<!-- @component The button that adds an entry of one kind, and its dialog. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { StateKind } from '#shared/api/debugging/state.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { ENTRY_FORMS } from './entries.ts';

  const { kind }: { kind: StateKind } = $props();
  const editor = getEditor();
  const form = $derived(ENTRY_FORMS[kind]);
  /** Set while the dialog is open. */
  let typed = $state<string[]>();
  let problem = $state<string>();

  /** Gives the reason, if it is refused. */
  function run(text: string): Promise<string | undefined> {
    const operation = { kind: 'game', text, mustSucceed: true } as const;
    return editor.client
      .request('world.perform', { dimension: editor.dimension, operation })
      .then(() => undefined, messageOf);
  }

  async function add(): Promise<void> {
    if (!form || !typed) return;
    const values = typed.map((text) => text.trim());
    const missing = Object.keys(form.fields).find((_, index) => values[index] === '');
    problem = missing ? `${missing} is empty.` : await run(form.add(values));
    if (!missing && /objective/i.test(problem ?? '') && form.prepare && !(await run(form.prepare(values))))
      problem = await run(form.add(values));
    if (!problem) close();
  }

  function close(): void {
    typed = problem = undefined;
  }
</script>

{#if form}
  <IconButton
    icon={Plus}
    label="New {form.noun}…"
    onclick={() => (typed = Object.keys(form.fields).map(() => ''))}
  />
  {#if typed}
    <Dialog title="New {form.noun}" onclose={close} onsubmit={add}>
      {#each Object.entries(form.fields) as [label, example], index (label)}
        <Field {label}><TextField mono placeholder={example} bind:value={typed[index]} /></Field>
      {/each}
      {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
      {#snippet footer()}
        <Button onclick={close}>Cancel</Button>
        <Button type="submit" variant="primary">Add</Button>
      {/snippet}
    </Dialog>
  {/if}
{/if}
