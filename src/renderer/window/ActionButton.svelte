<!-- @component An icon that runs one of the window's actions, and takes its label and shortcut from it. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { getSession } from '../client/session.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';

  const { id, icon, label }: { id: string; icon: LucideIcon; label?: string } = $props();
  const session = getSession();
  const action = $derived(session.actions.find((candidate) => candidate.id === id));
</script>

{#if action}
  <IconButton
    {icon}
    label={label ?? action.label}
    shortcut={action.shortcut}
    whyNot={action.whyNot}
    disabled={action.enabled?.() === false}
    onclick={() => action.run()}
  />
{/if}
