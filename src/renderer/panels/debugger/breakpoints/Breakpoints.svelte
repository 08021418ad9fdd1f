<script lang="ts">
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import X from '@lucide/svelte/icons/x';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Checkbox from '../../../ui/Checkbox.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import BreakpointForm from './BreakpointForm.svelte';

  const editor = getEditor();
  const breakpoints = new Live(editor.client, 'breakpoints.list', () => ({}), ['breakpoints']);
</script>

<BreakpointForm />
{#if breakpoints.value?.length === 0}
  <EmptyState
    icon={CirclePause}
    title="No breakpoints"
    hint="Point at a block and {editor.howTo(
      'debug.breakpoint',
    )}. Play then stops where it changes, forwards or backwards."
  />
{:else}
  <ul aria-label="Breakpoints">
    {#each breakpoints.value ?? [] as { id, text, enabled } (id)}
      <li>
        <span class="grow" class:muted={!enabled}>
          <Checkbox
            label={text}
            checked={enabled}
            onchange={(on) => editor.ask('breakpoints.enable', { id, enabled: on })}
          />
        </span>
        <IconButton
          icon={ArrowLeftToLine}
          label="Run back to when {text}"
          size="small"
          onclick={() => editor.ask('breakpoints.run', { heading: 'backwards', id })}
        />
        <IconButton
          icon={ArrowRightToLine}
          label="Run until {text}"
          size="small"
          onclick={() => editor.ask('breakpoints.run', { heading: 'forwards', id })}
        />
        <IconButton
          icon={X}
          label="Remove breakpoint {id}"
          size="small"
          onclick={() => editor.ask('breakpoints.remove', { id })}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    flex: 1;
    min-height: 0;
    padding: var(--space-1) 0;
    overflow: hidden auto;
  }

  li {
    display: flex;
    align-items: center;
    padding: 3px var(--space-2) 3px var(--space-3);
    overflow-wrap: anywhere;
  }

  li:hover {
    background: var(--hover);
  }
</style>
