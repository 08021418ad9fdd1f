<!-- @component The inspected block as the simulation sees it, and what the simulation leaves out. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import MousePointerClick from '@lucide/svelte/icons/mouse-pointer-click';
  import Sunrise from '@lucide/svelte/icons/sunrise';
  import type { BlockActivity } from '#shared/api/simulation.ts';
  import type { PendingTick } from '#shared/chunk.ts';
  import { cellBox } from '#shared/editing/region.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Button from '../../ui/Button.svelte';
  import { formatCount } from '../../ui/format.ts';
  import PressControls from './PressControls.svelte';

  const PISTON_EFFECTS: Record<BlockActivity['push'], string> = {
    moves: 'Pushes and pulls it',
    pushOnly: 'Only pushes it',
    breaks: 'Breaks it',
    blocks: 'Cannot move it',
  };

  const editor = getEditor();
  const pos = $derived(editor.inspectedPos);
  const live = new Live(
    editor.client,
    'simulation.activity',
    () => pos && { dimension: editor.dimension, pos },
    ['history'],
  );
  const activity = $derived(live.value);

  function describe({ delay, priority }: PendingTick): string {
    return `In ${formatCount(Math.max(delay, 1), 'tick')}${priority === 0 ? '' : `, priority ${priority}`}`;
  }
</script>

{#if pos && activity}
  <Section title="Simulation">
    <dl>
      <dt class="muted">Power in</dt>
      <dd>{activity.power}<span class="muted">{activity.conducts ? ' · conducts' : ''}</span></dd>
      {#if activity.reading !== null}
        <dt class="muted">Comparator</dt>
        <dd>Reads {activity.reading}</dd>
      {/if}
      <dt class="muted">Piston</dt>
      <dd>{PISTON_EFFECTS[activity.push]}</dd>
      {#each activity.pendingTicks as tick, index (index)}
        <dt class="muted">{tick.queue === 'block' ? 'Block tick' : 'Fluid tick'}</dt>
        <dd>{describe(tick)}</dd>
      {/each}
    </dl>

    {#if activity.pressable !== 'no'}
      <PressControls {pos} graded={activity.pressable === 'graded'} />
    {:else if activity.usable}
      <div class="row">
        <Button icon={MousePointerClick} onclick={() => editor.perform({ kind: 'use', pos })}>Use</Button>
      </div>
    {/if}

    {#if activity.asleep}
      <div class="row">
        <p class="grow muted">Its chunk is asleep: imported ticks and hoppers wait until it wakes.</p>
        <Button icon={Sunrise} onclick={() => editor.perform({ kind: 'forceload', box: cellBox(pos) })}>
          Wake
        </Button>
      </div>
    {/if}

    {#each activity.notSimulated as note (note)}
      <p class="note muted" role="note"><Info size={14} aria-hidden="true" />{note}</p>
    {/each}
  </Section>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: var(--label-width, 84px) 1fr;
    gap: var(--space-1) var(--space-2);
    margin: 0;
  }

  dd {
    margin: 0;
  }

  .note {
    display: flex;
    gap: var(--space-2);

    :global(svg) {
      margin-top: 2px;
      color: var(--info);
    }
  }
</style>
