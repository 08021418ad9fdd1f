<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { BranchView } from '#shared/api/debugging/branches.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import { formatCount, formatNumber } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import Renamable from '../Renamable.svelte';
  import { nameOf } from './names.ts';

  const { branch }: { branch: BranchView } = $props();
  const editor = getEditor();
  const { id, current, forkTick, lastTick, inputs } = $derived(branch);
  const name = $derived(nameOf(branch));

  let editing = $state(false);
  let deleting = $state(false);
</script>

<li class:current>
  <Renamable
    bind:editing
    name={branch.name ?? ''}
    label="Branch's name"
    onrename={(typed) => editor.ask('branches.rename', { id, name: typed || null })}
  >
    <button
      type="button"
      class="row grow"
      aria-current={current}
      onclick={() => editor.ask('branches.switch', { id })}
    >
      <i></i>
      <span class="text grow">
        <span class="truncate">{name}</span>
        <small class="muted truncate">
          Ticks {formatNumber(forkTick)}–{formatNumber(lastTick)} · {formatCount(inputs, 'input')}
        </small>
      </span>
    </button>
    <IconButton icon={Pencil} label="Rename {name}" size="small" onclick={() => (editing = true)} />
    <IconButton
      icon={Trash2}
      label="Delete {name}"
      size="small"
      disabled={current}
      onclick={() => (deleting = true)}
    />
  </Renamable>
  {#if deleting}
    <Dialog
      title="Delete {name}?"
      onclose={() => (deleting = false)}
      onsubmit={() => editor.ask('branches.delete', { id })}
    >
      <p>Its recording goes for good, with any inputs that no other branch has. This cannot be undone.</p>
      {#snippet footer()}
        <Button onclick={() => (deleting = false)}>Keep it</Button>
        <Button type="submit" variant="danger">Delete</Button>
      {/snippet}
    </Dialog>
  {/if}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    height: 38px;
    padding: 0 var(--space-1) 0 var(--space-2);
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  li.current {
    background: var(--accent-soft);
  }

  i {
    width: 9px;
    height: 9px;
    border: 1.5px solid var(--text-muted);
    border-radius: 50%;
  }

  .current i {
    border-color: var(--accent);
    background: var(--accent);
  }

  .text {
    display: grid;
    line-height: 1.3;
  }

  small {
    font-size: var(--text-small);
  }
</style>
