<!-- @component Asks for a new namespaced id. -->
<script lang="ts">
  import { NAMESPACED_ID } from '#shared/api/define.ts';
  import { withNamespace } from '#shared/blocks/states.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    title: string;
    example: string;
    taken: readonly string[];
    onname: (id: string) => void;
    onclose: () => void;
  }

  const { title, example, taken, onname, onclose }: Props = $props();
  let typed = $state('');
  let problem = $state<string>();

  function submit(): void {
    const id = withNamespace(typed.trim());
    if (!NAMESPACED_ID.test(id)) problem = `Use lower-case letters, digits and _ . - /, as in ${example}`;
    else if (taken.includes(id)) problem = `${id} already exists`;
    if (problem) return;
    onclose();
    onname(id);
  }
</script>

<Dialog {title} width={380} {onclose} onsubmit={submit}>
  <div class="stack" style:--label-width="24px">
    <Field label="Id">
      <TextField
        mono
        autofocus
        placeholder={example}
        maxlength={200}
        invalid={problem !== undefined}
        bind:value={typed}
        oninput={() => (problem = undefined)}
      />
    </Field>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Create</Button>
  {/snippet}
</Dialog>
