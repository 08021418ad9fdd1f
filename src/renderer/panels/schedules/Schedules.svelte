<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import Clapperboard from '@lucide/svelte/icons/clapperboard';
  import Plus from '@lucide/svelte/icons/plus';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { animationIn } from '#shared/api/sequences.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import { tooltip } from '../../ui/tooltip.ts';
  import { FIRST_PAGE } from '../../ui/virtual-window.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import ScheduleForm from './ScheduleForm.svelte';
  import ScheduleRow, { ROW_HEIGHT } from './ScheduleRow.svelte';
  import SequenceCard from './sequences/SequenceCard.svelte';
  import StepEditor from './sequences/StepEditor.svelte';

  const editor = getEditor();
  let page = $state.raw(FIRST_PAGE);
  const pending = new Live(editor.client, 'schedules.list', () => page, ['schedules', 'extensions']);
  const sequences = new Live(editor.client, 'sequences.list', () => ({}), ['sequences', 'sequenceSteps']);
  const draft = $derived(editor.scheduleDraft);
</script>

{#if draft && (draft.adds || animationIn(draft.existing?.task))}
  {#key draft}<StepEditor {draft} sequences={sequences.value ?? []} />{/key}
{:else if draft}
  {#key draft}<ScheduleForm {draft} />{/key}
{:else}
  <div class="toolbar adding">
    <Button
      variant="primary"
      icon={Clapperboard}
      onclick={() => editor.schedule({ adds: 'animation' })}
      {@attach tooltip('Animate the selection', editor.keysOf('schedule.animation'))}
    >
      Animate
    </Button>
    <Button
      icon={Sparkles}
      onclick={() => editor.schedule({ adds: 'effect' })}
      {@attach tooltip('A title, sound, particles, chat, function, command or camera cue')}
    >
      Add effect
    </Button>
  </div>
  {#each sequences.value ?? [] as sequence (sequence.name)}<SequenceCard {sequence} />{/each}
  <div class="toolbar">
    <span class="grow muted">{formatNumber(pending.value?.total ?? 0)} pending</span>
    <Button
      icon={Plus}
      onclick={() => editor.schedule()}
      {@attach tooltip('New schedule', editor.keysOf('schedule.new'))}
    >
      New schedule
    </Button>
  </div>
{/if}

{#if pending.value?.total}
  <div class="list">
    <VirtualList
      label="Pending schedules"
      items={pending.value.schedules}
      count={pending.value.total}
      offset={pending.asked?.offset}
      rowHeight={ROW_HEIGHT}
      onpage={(wanted) => (page = wanted)}
    >
      {#snippet row(schedule)}{#key schedule.token}<ScheduleRow {schedule} />{/key}{/snippet}
    </VirtualList>
  </div>
{:else if pending.value && !draft && !sequences.value?.length}
  <EmptyState
    icon={AlarmClock}
    title="Nothing is scheduled"
    hint={`Select a box and press Animate to make it slide, blink or appear. To have a block change later, ${editor.howTo('schedule.new')}.` +
      (editor.status.tick > 0
        ? ' Any step that has fired is on the Timeline, and can still be changed.'
        : '')}
  />
{/if}

<style>
  .adding > :global(button) {
    flex: 1;
    justify-content: center;
  }

  .toolbar span {
    padding-left: var(--space-1);
  }

  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 88px;
  }
</style>
