<!-- @component A typed path, with a button to browse for it. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { getSession, type PathPurpose } from '../client/session.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    value: string;
    purpose: PathPurpose;
    label?: string;
    placeholder?: string;
    onchange?: (path: string) => void;
  }

  let { value = $bindable(), purpose, label, placeholder, onchange }: Props = $props();
  const session = getSession();

  async function browse(): Promise<void> {
    const path = await session.choosePath(purpose, value || undefined);
    if (path === undefined) return;
    value = path;
    onchange?.(path);
  }
</script>

<div class="row grow">
  <TextField class="grow" {label} {placeholder} {onchange} bind:value />
  <IconButton icon={FolderOpen} label="Browse…" onclick={browse} />
</div>
