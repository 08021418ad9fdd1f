import { on } from 'svelte/events';

const RIGHT_BUTTON = 2;
/** Pixels that a click may wander. */
const SLACK = 4;

/** Tells of presses of the right button during which the camera was not steered. Returns a function that stops. */
export function onRightClick(element: HTMLElement, clicked: (x: number, y: number) => void): () => void {
  let down: PointerEvent | undefined;
  const forget = (): void => (down = undefined);

  const stops = [
    on(element, 'pointerdown', (event) => (down = event.button === RIGHT_BUTTON ? event : undefined)),
    on(element, 'pointermove', ({ clientX, clientY }) => {
      if (down && Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLACK) forget();
    }),
    on(element, 'pointerup', ({ button, clientX, clientY }) => {
      if (down && button === RIGHT_BUTTON) clicked(clientX, clientY);
      forget();
    }),
    on(element, 'pointercancel', forget),
    on(element, 'wheel', forget, { passive: true }),
    on(window, 'keydown', forget),
  ];
  return () => stops.forEach((stop) => stop());
}
