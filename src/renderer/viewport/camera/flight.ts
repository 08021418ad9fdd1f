import { Vector3 } from 'three';
import type { Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import { FLYING_KEYS } from '../../client/keyboard-layout.ts';
import type { Rig } from './rig.ts';

const HEADINGS: readonly (readonly [way: keyof typeof FLYING_KEYS, heading: Pos])[] = [
  ['forward', [0, 0, -1]],
  ['back', [0, 0, 1]],
  ['left', [-1, 0, 0]],
  ['right', [1, 0, 0]],
  ['up', [0, 1, 0]],
  ['down', [0, -1, 0]],
];
const SPRINT = 4;
/** A stalled window must not fling the camera. */
const LONGEST_STEP_MS = 250;

/** Flies the camera while a flying key is held. */
export class Flight {
  /** In blocks a second. */
  speed = 0;
  /** From the command palette, each goes one block. */
  readonly actions: readonly EditorAction[];
  private readonly rig: Rig;
  /** By the key's `code`. */
  private readonly held = new Map<string, Pos>();
  private sprinting = false;
  private flownUntil = 0;

  constructor(rig: Rig, started: () => void, signal: AbortSignal) {
    this.rig = rig;
    this.actions = HEADINGS.map(([way, heading]) => ({
      id: `view.fly.${way}`,
      label: `Fly ${way}`,
      group: 'Camera',
      keywords: 'move walk wasd',
      shortcut: FLYING_KEYS[way],
      held: {
        code: `Key${FLYING_KEYS[way]}`,
        begin: (code) => {
          this.advance();
          this.held.set(code, heading);
          started();
        },
      },
      run: () => rig.fly(new Vector3(...heading)),
    }));
    const press = (event: KeyboardEvent): void => {
      this.sprinting = event.shiftKey;
      // A Mac sends no release for keys that come up while Cmd is down.
      if (event.metaKey) this.held.clear();
    };
    const release = (event: KeyboardEvent): void => {
      this.advance();
      this.sprinting = event.shiftKey;
      this.held.delete(event.code);
    };
    document.addEventListener('keydown', press, { signal });
    document.addEventListener('keyup', release, { signal });
    window.addEventListener('blur', () => this.held.clear(), { signal });
  }

  /** Flies for the time since it last did. */
  advance(): void {
    const now = performance.now();
    const seconds = Math.min(now - this.flownUntil, LONGEST_STEP_MS) / 1000;
    this.flownUntil = now;
    if (this.held.size === 0) return;
    const step = new Vector3();
    for (const heading of this.held.values()) step.add(new Vector3(...heading));
    this.rig.fly(step.setLength(seconds * this.speed * (this.sprinting ? SPRINT : 1)));
  }
}
