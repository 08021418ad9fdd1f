import { on } from 'svelte/events';
import type { Viewport } from '../../viewport/viewport-api.ts';
import type { Pointer } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

const LEFT = 0;

/** Passes the left button to the tool in hand. Returns a function that stops. */
export function listenToPointer(viewport: Viewport, bench: Workbench): () => void {
  const { element } = viewport;

  function track({ clientX: x, clientY: y, shiftKey: shift, altKey: alt }: PointerEvent): Pointer {
    return bench.track({ x, y, shift, alt, hit: viewport.pick(x, y) });
  }

  function noteModifiers({ shiftKey: shift, altKey: alt }: KeyboardEvent): void {
    const { pointer } = bench;
    if (pointer && (pointer.shift !== shift || pointer.alt !== alt)) bench.track({ ...pointer, shift, alt });
  }

  function release(event: PointerEvent): void {
    bench.isPressed = false;
    bench.tool.release?.(track(event));
  }

  const stops = [
    on(element, 'pointerdown', (event) => {
      if (event.button !== LEFT || event.defaultPrevented) return;
      bench.isPressed = true;
      // Before the press, so that a field which is being left commits its text first.
      element.focus({ preventScroll: true });
      element.setPointerCapture(event.pointerId);
      bench.press(track(event));
    }),
    on(element, 'pointermove', (event) => {
      // While another button is down, letting go of this one is told as a move.
      if (bench.isPressed && (event.buttons & 1) === 0) release(event);
      else track(event);
    }),
    on(element, 'pointerup', (event) => bench.isPressed && release(event)),
    on(element, 'pointercancel', () => {
      bench.isPressed = false;
      bench.tool.cancel();
    }),
    on(element, 'pointerleave', () => (bench.pointer = undefined)),
    on(window, 'keydown', noteModifiers),
    on(window, 'keyup', noteModifiers),
  ];
  return () => stops.forEach((stop) => stop());
}
