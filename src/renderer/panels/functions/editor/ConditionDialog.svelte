<!-- @component Asks when a line's breakpoint should stop. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '#shared/errors.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import Field from '../../../ui/Field.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import type { LineBreakpoints } from './line-breakpoints.svelte.ts';

  const { breakpoints, line, onclose }: { breakpoints: LineBreakpoints; line: number; onclose: () => void } =
    $props();
  let test = $state(untrack(() => breakpoints.at(line)?.condition.test ?? ''));
  let problem = $state<string>();

  function submit(): void {
    breakpoints.put(line, test.trim() || undefined).then(onclose, (error) => (problem = messageOf(error)));
  }
</script>

<Dialog title="Breakpoint on line {line}" width={480} {onclose} onsubmit={submit}>
  <Field
    label="Condition"
    hint="Subcommands of execute, tried as the line's executor. Leave it empty to stop always."
  >
    <TextField class="grow" mono autofocus placeholder="if score @s points matches 10.." bind:value={test} />
  </Field>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Set</Button>
  {/snippet}
</Dialog>
