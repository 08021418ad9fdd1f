<!-- @component A typed path, with a button to browse for it. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { getSession, type PathPurpose } from '../client/session.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import TextField from '../ui/TextField.svelte';

  let { value = $bindable(), purpose }: { value: string; purpose: PathPurpose } = $props();
  const session = getSession();

  async function browse(): Promise<void> {
    value = (await session.choosePath(purpose, value || undefined)) ?? value;
  }
</script>

<div class="row grow">
  <TextField class="grow" bind:value />
  <IconButton icon={FolderOpen} label="Browse…" onclick={browse} />
</div>
