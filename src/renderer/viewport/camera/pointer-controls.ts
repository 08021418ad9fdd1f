import type { Vector3 } from 'three';
import type { Rig } from './rig.ts';

export type CameraMode = 'orbit' | 'fly';

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const RADIANS_PER_PIXEL = 0.005;
const ZOOM_PER_PIXEL = 0.0015;
/** A pinch arrives as a wheel with Ctrl, in much smaller steps. */
const PINCH_GAIN = 6;
const PIXELS_PER_LINE = 33;

interface PointerHost {
  readonly element: HTMLElement;
  readonly rig: Rig;
  mode(): CameraMode;
  /** The point in the world under these client coordinates. */
  pointAt(x: number, y: number): Vector3;
}

/** The right button turns the camera, the middle one pans it, and the wheel zooms. */
export function listenToPointer(host: PointerHost, signal: AbortSignal): void {
  const { element, rig } = host;
  let drag: { x: number; y: number; readonly pans: boolean } | undefined;

  function press({ button, clientX, clientY, shiftKey, pointerId }: PointerEvent): void {
    element.focus({ preventScroll: true });
    if (button !== MIDDLE_BUTTON && button !== RIGHT_BUTTON) return;
    drag = { x: clientX, y: clientY, pans: button === MIDDLE_BUTTON || shiftKey };
    rig.pivot.copy(host.pointAt(clientX, clientY));
    element.setPointerCapture(pointerId);
  }

  function move({ clientX, clientY }: PointerEvent): void {
    if (!drag) return;
    const [right, down] = [clientX - drag.x, clientY - drag.y];
    [drag.x, drag.y] = [clientX, clientY];
    if (drag.pans) rig.pan(right / element.clientHeight, down / element.clientHeight);
    else turn(rig, host.mode(), -right * RADIANS_PER_PIXEL, -down * RADIANS_PER_PIXEL);
  }

  function zoom(event: WheelEvent): void {
    if (event.defaultPrevented) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const pixels = event.deltaY * unit * (event.ctrlKey && Math.abs(event.deltaY) < 50 ? PINCH_GAIN : 1);
    rig.pivot.copy(host.pointAt(event.clientX, event.clientY));
    rig.zoom(Math.exp(pixels * ZOOM_PER_PIXEL));
  }

  element.addEventListener('pointerdown', press, { signal });
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('lostpointercapture', () => (drag = undefined), { signal });
  element.addEventListener('wheel', zoom, { signal, passive: false });
  element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}

export function turn(rig: Rig, mode: CameraMode, yaw: number, pitch: number): void {
  if (mode === 'orbit') rig.orbit(yaw, pitch);
  else rig.look(yaw, pitch);
}
