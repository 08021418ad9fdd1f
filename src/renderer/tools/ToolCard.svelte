<!-- @component The options of the tool in hand, over the corner of the 3D view. -->
<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { tooltip } from '../ui/tooltip.ts';
  import { getWorkbench } from './kit/current.ts';
  import UpdatesSwitch from './UpdatesSwitch.svelte';

  const bench = getWorkbench();
  const { preferences } = bench.editor;
  const { spec, tool } = $derived(bench);
  const { proposal, hint } = $derived(tool);
  const open = $derived(preferences.get('tools.open', true));
  const blocked = $derived(!proposal || proposal.problem !== undefined || bench.busy);

  /** After a click, keys such as Enter and Escape should go on working the tool. */
  function returnFocus({ target, detail }: MouseEvent): void {
    if (detail > 0 && target instanceof Element && target.closest('button:not([role=option])'))
      bench.editor.viewport?.element.focus({ preventScroll: true });
  }
</script>

<section class="floating" aria-label="Tool options" data-region onclickcapture={returnFocus}>
  <header class="row">
    <h2 class="grow truncate">{spec.label}</h2>
    {#if !spec.noUpdatesSwitch}<UpdatesSwitch bind:on={bench.updates} />{/if}
    {#if spec.edits === 'gesture'}
      <IconButton
        icon={AlarmClock}
        label="Schedule instead of doing it now"
        size="small"
        pressed={bench.later}
        onclick={() => (bench.later = !bench.later)}
      />
    {/if}
    <IconButton
      icon={open ? ChevronUp : ChevronDown}
      label={open ? 'Hide the options' : 'Show the options'}
      size="small"
      onclick={() => preferences.set('tools.open', !open)}
    />
  </header>

  {#if open && (spec.options || hint)}
    <div class="body stack">
      {#key tool}<spec.options {tool} {bench} />{/key}
      {#if hint}<p class="muted">{hint}</p>{/if}
    </div>
  {/if}

  {#if spec.edits === 'proposal' || spec.edits === 'copy'}
    <footer class="stack">
      {#if proposal?.summary && !proposal.problem}<p role="status">{proposal.summary}</p>{/if}
      <div class="row">
        <Button
          variant="primary"
          disabled={blocked}
          onclick={() => bench.confirm('now')}
          {@attach tooltip('Do it now', bench.editor.keysOf('tool.apply'))}
        >
          Apply
        </Button>
        <Button
          disabled={blocked}
          onclick={() => bench.confirm('later')}
          {@attach tooltip('Do it at a later tick', bench.editor.keysOf('tool.schedule'))}
        >
          Schedule…
        </Button>
        <span class="grow"></span>
        <Button
          variant="ghost"
          onclick={() => bench.putAway()}
          {@attach tooltip('Leave everything as it is', bench.editor.keysOf('tool.cancel'))}
        >
          Cancel
        </Button>
      </div>
    </footer>
  {/if}
</section>

<style>
  section {
    --label-width: 52px;
    --top: var(--space-2);
    position: absolute;
    top: var(--top);
    left: var(--space-2);
    display: flex;
    flex-direction: column;
    width: 256px;
    max-height: calc(100% - var(--top) - var(--space-2));
  }

  /* The hotbar comes under it. */
  @container stage (width < 930px) {
    section {
      max-height: calc(100% - var(--top) - 64px);
    }
  }

  /* It would cover bossbars. */
  @container stage (width < 780px) {
    section {
      --top: calc(var(--bossbars-bottom, 0px) + var(--space-2));
    }
  }

  /* The view's buttons go down the right edge, and what is hidden is listed over the hotbar. */
  @container stage (width < 520px) {
    section {
      max-width: calc(100% - 54px);
      max-height: calc(100% - var(--top) - 160px);
    }
  }

  header {
    gap: 2px;
    padding: 5px 5px 5px 10px;
  }

  .body {
    gap: 6px;
    padding: 0 10px 10px;
    overflow-y: auto;
  }

  .body > p {
    font-size: var(--text-small);
  }

  footer {
    gap: 6px;
    padding: var(--space-2) 10px 10px;
    border-top: 1px solid var(--border);
  }

  footer .row {
    gap: var(--space-1);
  }
</style>
