<script lang="ts" module>
  export const ROW_HEIGHT = 44;
</script>

<script lang="ts">
  import Focus from '@lucide/svelte/icons/focus';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import X from '@lucide/svelte/icons/x';
  import type { ScheduleView } from '#shared/api/scheduling.ts';
  import { placeOf } from '#shared/schedule-place.ts';
  import { plainTitle } from '#shared/track-names.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { formatNumber, shortPath } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import { openStep } from './open-step.ts';
  import { describeRepeats } from './wording.ts';

  const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });
  const MAX_IN_FULL = 9999;

  const { schedule }: { schedule: ScheduleView } = $props();
  const editor = getEditor();

  const description = $derived(plainTitle(schedule.task, schedule.description));
  const title = $derived(schedule.name ?? description);
  const left = $derived(Math.max(0, schedule.due - editor.status.tick));
  const place = $derived(placeOf(schedule));
</script>

<div class="schedule" style:height="{ROW_HEIGHT}px">
  <button
    type="button"
    class="row grow"
    onclick={() => openStep(editor, schedule.token)}
    {@attach tooltip(`Change: ${description}`)}
  >
    <span class="countdown" class:waiting={schedule.waiting}>
      {#if schedule.waiting && left === 0}
        <Hourglass size={14} aria-hidden="true" />
      {:else}
        <b data-testid="countdown">{left > MAX_IN_FULL ? COMPACT.format(left) : formatNumber(left)}</b>
        <small>{left === 1 ? 'tick' : 'ticks'}</small>
      {/if}
    </span>
    <span class="text grow">
      <span class="truncate">{shortPath(title)}</span>
      {#if schedule.waiting}
        <small class="waiting truncate">Waiting for its extension</small>
      {:else}
        <small class="muted truncate">
          {describeRepeats(schedule)}{!title.endsWith(description) ? ` · ${description}` : ''}
        </small>
      {/if}
    </span>
  </button>
  {#if place}<IconButton
      icon={Focus}
      label="Look at {title}"
      size="small"
      onclick={() => editor.lookAt({ dimension: schedule.dimension, pos: place })}
    />{/if}
  <IconButton
    icon={X}
    label="Cancel {title}"
    size="small"
    onclick={() => editor.perform({ kind: 'cancel', target: schedule.token, title })}
  />
</div>

<style>
  .schedule {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    padding-right: var(--space-2);
  }

  .schedule:hover {
    background: var(--hover);
  }

  button {
    height: 100%;
    padding: 0 var(--space-1) 0 var(--space-2);
  }

  .countdown {
    display: grid;
    flex: none;
    place-content: center;
    width: 42px;
    height: 34px;
    border-radius: var(--radius);
    background: var(--raised);
    line-height: 1.15;
    text-align: center;
  }

  .countdown small {
    color: var(--text-muted);
    font-size: 9px;
  }

  .text {
    display: grid;
  }

  small {
    font-size: var(--text-small);
  }

  .waiting {
    color: var(--warning);
  }
</style>
