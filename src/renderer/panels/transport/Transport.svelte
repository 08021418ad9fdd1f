<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Repeat from '@lucide/svelte/icons/repeat';
  import Rewind from '@lucide/svelte/icons/rewind';
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { FLAT_OUT } from '#shared/api/core.ts';
  import { TICKS_PER_SECOND } from '#shared/timing.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import ActionButton from '../../window/ActionButton.svelte';
  import { getDebugging } from '../debugger/debugging.svelte.ts';
  import TickField from './TickField.svelte';
  import { timeActions } from './time-actions.ts';

  const RATES = [0.1, 0.25, 0.5, 1, 2, 5, 10, 50].map((times) => times * TICKS_PER_SECOND);

  const editor = getEditor();
  const debugging = getDebugging();
  const { playing, rate, loop, lastTick } = $derived(editor.status);
  /** A scrub runs ahead of the recording, and a slider would cut its value short. */
  const reach = $derived(Math.max(lastTick, debugging.playhead));
  const speed = $derived(Math.abs(rate));
  const speeds = $derived(
    [...new Set([...RATES, speed, FLAT_OUT])]
      .sort((a, b) => a - b)
      .map((value) => ({
        value,
        label: value === FLAT_OUT ? 'Max' : `${formatNumber(value / TICKS_PER_SECOND)}×`,
      })),
  );

  $effect(() => editor.addActions(timeActions(editor, debugging)));

  /** A click leaves the keyboard where it was, so that Space still plays and W still flies. */
  function onmousedowncapture(event: MouseEvent): void {
    if ((event.target as Element).closest('button')) event.preventDefault();
  }
</script>

<div class="transport" role="group" aria-label="Transport" {onmousedowncapture}>
  <ActionButton id="time.start" icon={ChevronFirst} />
  <IconButton
    icon={Rewind}
    label="Play backwards"
    shortcut={editor.keysOf('time.playBackwards')}
    pressed={playing && rate < 0}
    onclick={() => editor.session.run('time.playBackwards')}
  />
  <ActionButton id="time.back" icon={StepBack} />
  <span class="play">
    <ActionButton id="time.play" icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} />
  </span>
  <ActionButton id="time.forward" icon={StepForward} />
  <ActionButton id="time.end" icon={ChevronLast} />
  <TickField />
  <input
    type="range"
    aria-label="Playhead"
    max={reach}
    value={debugging.playhead}
    disabled={lastTick === 0}
    style:--passed="{(100 * debugging.playhead) / Math.max(1, reach)}%"
    onkeydown={({ key }) => key === ' ' && editor.session.run('time.play')}
    oninput={(event) => debugging.scrubTo(event.currentTarget.valueAsNumber)}
  />
  <Select
    label="Speed"
    options={speeds}
    value={speed}
    onchange={(chosen) => editor.ask('clock.set', { rate: chosen * Math.sign(rate) })}
  />
  <IconButton
    icon={Repeat}
    label={loop ? `Loop ticks ${formatNumber(loop.from)} to ${formatNumber(loop.to)}` : 'Loop'}
    pressed={loop !== null}
    onclick={() => editor.session.run('time.loop')}
  />
</div>

<style>
  .transport {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .play :global(button),
  .play :global(button:hover) {
    width: 34px;
    background: var(--accent-fill);
    color: var(--on-accent);
  }

  .play :global(svg) {
    fill: currentColor;
  }

  .play :global(button:focus-visible) {
    outline-offset: 1px;
  }

  input {
    width: clamp(60px, 100vw - 1150px, 280px);
    margin: 0 var(--space-2) 0 var(--space-1);
  }
</style>
