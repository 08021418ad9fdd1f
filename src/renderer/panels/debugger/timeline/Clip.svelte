<!-- @component The bar of a step, or of a whole group. It is dragged to move, and by its end to stretch. -->
<script lang="ts">
  import type { Series } from '#shared/api/debugging/timeline.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { formatNumber } from '../../../ui/format.ts';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { openStep } from '../../schedules/open-step.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import { dragging, type Drag } from '../dragging.ts';
  import { lastFiringOf } from './firings.ts';
  import type { TrackEditor } from './track-editor.svelte.ts';

  interface Props {
    trackEditor: TrackEditor;
    label: string;
    tokens: readonly string[];
    series: readonly Series[];
    isGroup?: boolean;
  }

  /** A press that moves less than this many pixels is a click. */
  const SLOP = 3;

  const { trackEditor, label, tokens, series, isGroup = false }: Props = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { axis } = debugging;

  const shown = $derived(series.map((each) => trackEditor.proposed(each)));
  const first = $derived(Math.min(...shown.map((each) => each.first)));
  const last = $derived(Math.max(first, ...shown.map(lastFiringOf)));
  const selected = $derived(trackEditor.isSelected(tokens));
  const gaps = $derived(isGroup || series.length > 1 ? 0 : (series[0].firings ?? 0) - 1);
  const isMoving = $derived(shown.some((each, index) => each !== series[index]));

  function follow(press: PointerEvent, propose: (pixels: number) => void, click?: () => void): Drag {
    let hasMoved = false;
    return {
      move(x) {
        if (!hasMoved && Math.abs(x - press.clientX) < SLOP) return;
        if (!hasMoved) void debugging.pause();
        hasMoved = true;
        propose(x - press.clientX);
      },
      end: (kept) => (hasMoved ? trackEditor.settle(kept) : click?.()),
    };
  }

  function grab(press: PointerEvent): Drag {
    const [edge, wasSelected] = [first, selected];
    if (!wasSelected) trackEditor.pick(tokens, press);
    const propose = (pixels: number): void => trackEditor.proposeShift(trackEditor.snapped(edge, pixels));
    return follow(press, propose, () => wasSelected && trackEditor.pick(tokens, press));
  }

  function grabEnd(press: PointerEvent): Drag {
    const [edge, length] = [last, last - first];
    trackEditor.select(tokens);
    return follow(press, (pixels) =>
      trackEditor.proposeInterval((length + trackEditor.snapped(edge, pixels)) / gaps),
    );
  }

  /** Held arrows gather into one edit, made when the key comes up. With Alt they stretch. */
  function onkeydown(event: KeyboardEvent): void {
    const heading = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!heading) return;
    event.preventDefault();
    if (event.altKey && gaps > 0) {
      trackEditor.select(tokens);
      return trackEditor.proposeInterval(shown[0].interval + heading);
    }
    trackEditor.include(tokens);
    trackEditor.nudge(heading * (event.shiftKey ? 10 : 1));
  }
</script>

<div
  class={[
    'clip',
    { selected, group: isGroup, silent: series.every(({ muted, firings }) => muted || firings === 0) },
  ]}
  role="slider"
  tabindex="0"
  aria-label="Start of {label}"
  aria-valuemin={1}
  aria-valuemax={Math.max(first, axis.tickAt(axis.width))}
  aria-valuenow={first}
  style:left="{axis.x(first)}px"
  style:width="{axis.x(last) - axis.x(first)}px"
  onfocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && trackEditor.include(tokens)}
  ondblclick={() => isGroup || openStep(editor, tokens[0])}
  oncontextmenu={(event) => trackEditor.openMenu(tokens, event)}
  {onkeydown}
  onkeyup={({ key }) => key.startsWith('Arrow') && trackEditor.settle(true)}
  {@attach dragging(grab)}
  {@attach tooltip(isGroup ? 'Drag to move the whole group.' : 'Drag to move. Double-click to edit.')}
>
  {#if gaps > 0}<div class="end" data-testid="stretch" {@attach dragging(grabEnd)}></div>{/if}
  {#if isMoving && selected}
    <span>
      {trackEditor.proposal?.type === 'stretch' ? `every ${shown[0].interval}` : formatNumber(first)}
    </span>
  {/if}
</div>

<style>
  .clip {
    --tint: var(--info);
    position: absolute;
    inset-block: 2px;
    box-sizing: content-box;
    margin-left: -9px;
    padding: 0 8px;
    border: 1px solid color-mix(in srgb, var(--tint) 60%, transparent);
    border-radius: 5px;
    background: color-mix(in srgb, var(--tint) 18%, transparent);
    cursor: grab;
    touch-action: none;
    user-select: none;
  }

  .group {
    --tint: var(--text-muted);
    inset-block: 5px;
    background: color-mix(in srgb, var(--tint) 35%, transparent);
  }

  .silent {
    --tint: var(--text-muted);
    border-style: dashed;
    background: none;
  }

  .selected {
    --tint: var(--accent);
  }

  .clip:hover,
  .selected {
    border-color: var(--tint);
  }

  .end {
    position: absolute;
    inset: 0 -4px 0 auto;
    width: 10px;
    cursor: ew-resize;
  }

  .clip:hover .end {
    background: linear-gradient(var(--tint) 0 0) center / 3px 100% no-repeat;
  }

  span {
    position: absolute;
    top: 50%;
    left: calc(100% + 6px);
    padding: 0 4px;
    border-radius: 4px;
    background: var(--raised);
    font-size: var(--text-small);
    white-space: nowrap;
    translate: 0 -50%;
  }
</style>
