<!-- @component A ruler with `Lane`s under it and the playhead across them. It zooms and pans. -->
<script lang="ts">
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack, type Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import { getDebugging } from './debugging.svelte.ts';
  import { dragging, type Drag } from './dragging.ts';
  import Ruler from './Ruler.svelte';

  interface Props {
    /** Controls over the names. */
    corner: Snippet;
    /** Drawn across all the lanes. */
    over?: Snippet;
    /** The last tick worth seeing, where that lies past the recording. */
    horizon?: number;
    children: Snippet;
  }

  const ZOOM_STEP = 1.6;
  const WHEEL_PER_DOUBLING = 300;

  const { corner, over, horizon = 0, children }: Props = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { axis } = debugging;

  let rulerCell: HTMLElement;
  const { tick, firstTick, endTick, lastTick } = $derived(editor.status);
  const pivot = $derived(axis.shows(tick) ? tick : axis.from + axis.span / 2);

  $effect(() => {
    const now = tick;
    untrack(() => axis.reveal(now));
  });

  /** The plain wheel is left to scroll the lanes, but for over the ruler. */
  function wheel(event: WheelEvent): void {
    const { deltaX, deltaY, ctrlKey, metaKey, shiftKey, clientX, target } = event;
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) axis.pan(deltaX || deltaY);
    else if (ctrlKey || metaKey || rulerCell.contains(target as Node)) {
      const x = clientX - rulerCell.getBoundingClientRect().left;
      axis.zoom(2 ** (-deltaY / WHEEL_PER_DOUBLING), Math.max(0, axis.from + x / axis.pixelsPerTick));
    } else return;
    event.preventDefault();
  }

  function pan(press: PointerEvent): Drag {
    press.preventDefault();
    let last = press.clientX;
    return {
      move(x) {
        axis.pan(last - x);
        last = x;
      },
    };
  }

  onTabAction('timeline.zoomIn', () => axis.zoom(ZOOM_STEP, pivot));
  onTabAction('timeline.zoomOut', () => axis.zoom(1 / ZOOM_STEP, pivot));
  onTabAction('timeline.fit', () => axis.fit(Math.max(lastTick, horizon)));
</script>

<div
  class="sheet"
  style:--time="{axis.width}px"
  {@attach (sheet) => on(sheet, 'wheel', wheel, { passive: false })}
  {@attach dragging(pan, 1)}
>
  <div class="top">
    <div class="corner">{@render corner()}</div>
    <div bind:this={rulerCell}><Ruler /></div>
    <div class="zoom">
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        size="small"
        onclick={() => axis.zoom(1 / ZOOM_STEP, pivot)}
      />
      <IconButton icon={ZoomIn} label="Zoom in" size="small" onclick={() => axis.zoom(ZOOM_STEP, pivot)} />
      <IconButton
        icon={Scan}
        label="Show all of time"
        size="small"
        onclick={() => axis.fit(Math.max(lastTick, horizon))}
      />
    </div>
  </div>
  <div class="lanes">
    <div class="layer under">
      <div
        class="recorded"
        style:left="{axis.x(firstTick)}px"
        style:width="{axis.x(endTick) - axis.x(firstTick)}px"
      ></div>
      {#if firstTick > 0}<div class="folded" style:width="{Math.max(0, axis.x(firstTick))}px"></div>{/if}
    </div>
    {@render children()}
    <div class="layer">
      {@render over?.()}
      <div class="playhead" style:translate="{axis.x(debugging.playhead)}px"></div>
    </div>
  </div>
</div>

<style>
  .sheet {
    --names: 196px;
    --buttons: 84px;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .top {
    display: grid;
    flex: none;
    grid-template: 31px / var(--names) minmax(0, 1fr) var(--buttons);
    border-bottom: 1px solid var(--border);
  }

  .corner,
  .zoom {
    --control: 23px;
    display: flex;
    align-items: center;
    padding: 0 var(--space-1);
  }

  .corner {
    gap: 2px;
    padding-left: 6px;
  }

  .lanes {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    isolation: isolate;
  }

  /* A hint keeps clear of the names. Under several lanes, it gives up its padding before its last line. */
  .lanes > :global(.empty) {
    min-height: 0;
    margin-inline: var(--names) var(--buttons);
    overflow: hidden;
  }

  .layer {
    position: absolute;
    inset: 0 var(--buttons) 0 var(--names);
    overflow: clip;
    pointer-events: none;
  }

  .under {
    z-index: -1;
    background: var(--field);
  }

  .recorded,
  .folded,
  .playhead {
    position: absolute;
    height: 100%;
  }

  .recorded {
    background: var(--hover);
  }

  .folded {
    background: repeating-linear-gradient(135deg, var(--hover) 0 4px, transparent 0 9px);
  }

  .playhead {
    left: -0.5px;
    width: 1.5px;
    background: var(--accent);
  }
</style>
