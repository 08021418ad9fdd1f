<!-- @component The edge of a dock that lies to its right or below it. Drag it, or use the arrow keys. -->
<script lang="ts">
  import { clamp } from '#shared/clamp.ts';

  interface Props {
    label: string;
    orientation: 'vertical' | 'horizontal';
    /** The dock's, in pixels. */
    size: number;
    min: number;
    max: number;
    /** Called as a drag ends, and for each key press. */
    onresize: (size: number) => void;
  }

  let { label, orientation, size = $bindable(), min, max, onresize }: Props = $props();
  const KEY_STEPS: Record<string, number> = { ArrowLeft: 16, ArrowUp: 16, ArrowRight: -16, ArrowDown: -16 };

  /** Where the dock's far side is, while dragging. */
  let anchor = $state<number>();

  const along = (event: PointerEvent): number => (orientation === 'vertical' ? event.clientX : event.clientY);
  const resize = (wanted: number): number => (size = Math.round(clamp(wanted, min, max)));

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    anchor = along(event) + size;
  }

  function nudge(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    onresize(resize(size + KEY_STEPS[event.key]));
  }

  function release(): void {
    anchor = undefined;
    onresize(size);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (a separator that takes focus is a widget) -->
<div
  role="separator"
  tabindex="0"
  class={[orientation, { dragging: anchor !== undefined }]}
  aria-label={label}
  aria-orientation={orientation}
  aria-valuenow={size}
  aria-valuemin={min}
  aria-valuemax={max}
  onpointerdown={grab}
  onpointermove={(event) => anchor !== undefined && resize(anchor - along(event))}
  onlostpointercapture={release}
  onkeydown={nudge}
></div>

<style>
  div {
    position: absolute;
    z-index: 2;
    outline: none;
    touch-action: none;
    transition: background var(--quick);
  }

  .vertical {
    inset: 0 auto 0 -3px;
    width: 4px;
    cursor: col-resize;
  }

  .horizontal {
    inset: -3px 0 auto;
    height: 4px;
    cursor: row-resize;
  }

  div:hover,
  div:focus-visible,
  .dragging {
    background: var(--accent);
  }
</style>
