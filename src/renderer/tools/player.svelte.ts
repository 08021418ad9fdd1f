import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import type { PlayerView } from '#shared/api/players.ts';
import { clamp } from '#shared/clamp.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import { add, type Pos } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import { wordPoint, type StandIns } from '../client/stand-ins.svelte.ts';
import { facingOf } from '../viewport/camera/facing.ts';
import { blockUnder, cellBefore } from './kit/aim.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import type { Pointer, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import PlayerOptions from './options/PlayerOptions.svelte';

/** Pixels that a click may wander. */
const CLICK_SLACK = 3;
/** A point on a face is moved this far into its block, so that it names that block and not the next. */
const INSET = 0.01;

const HINTS = {
  use: 'Click a button, a sign or an entity, as with the right button in the game.',
  attack: 'Click a block or an entity, as with the left button in the game.',
  place: 'Click where it should stand.',
};

class Player implements Tool {
  action = $state<keyof typeof HINTS>('use');
  private readonly bench: Workbench;
  private readonly standIns: StandIns;
  private pressed = $state.raw<{ readonly at: Pointer; readonly held: PlayerView | undefined }>();

  constructor(bench: Workbench) {
    this.bench = bench;
    this.standIns = bench.editor.standIns;
  }

  get hint(): string {
    if (!this.standIns.chosen) return 'Click where a stand-in player should join.';
    return `${HINTS[this.action]} Drag a player to move it.`;
  }

  get cursor(): string {
    if (this.pressed?.held) return 'grabbing';
    return this.playerUnder(this.bench.pointer) ? 'grab' : 'pointer';
  }

  get preview(): Gizmo[] {
    const { pointer } = this.bench;
    const places = pointer && (this.dragged(pointer) ?? (this.isPlacing && !this.playerUnder(pointer)));
    const feet = places && cellBefore(pointer);
    return feet ? [{ kind: 'outline', box: { min: feet, max: add(feet, [0, 1, 0]) }, tint: 'added' }] : [];
  }

  press(at: Pointer): void {
    this.pressed = { at, held: this.playerUnder(at) };
  }

  release(pointer: Pointer): void {
    const [dragged, clicked] = [this.dragged(pointer), this.pressed?.held];
    if (!this.cancel()) return;
    const { chosen } = this.standIns;
    if (dragged) this.place(dragged, pointer);
    else if (clicked && (this.action !== 'attack' || clicked === chosen)) this.standIns.choose(clicked.name);
    else if (!chosen || this.isPlacing) this.place(chosen, pointer);
    else this.click(chosen, pointer);
  }

  cancel(): boolean {
    const wasPressed = this.pressed !== undefined;
    this.pressed = undefined;
    return wasPressed;
  }

  private get isPlacing(): boolean {
    return this.action === 'place' || !this.standIns.chosen;
  }

  private playerUnder(pointer: Pointer | undefined): PlayerView | undefined {
    return this.standIns.all.find(({ id }) => id === pointer?.hit?.body?.id);
  }

  private dragged({ x, y }: Pointer): PlayerView | undefined {
    const { at, held } = this.pressed ?? {};
    return at && Math.hypot(x - at.x, y - at.y) > CLICK_SLACK ? held : undefined;
  }

  private place(player: PlayerView | undefined, pointer: Pointer): void {
    const cell = cellBefore(pointer);
    const { viewport } = this.bench.editor;
    if (!cell || !viewport) return;
    const feet: Pos = add(cell, [0.5, 0, 0.5]);
    if (player) void this.standIns.move(player.name, feet);
    else void this.standIns.add(undefined, { pos: feet, yaw: facingOf(viewport.camera.forward).yaw });
  }

  private click({ name, dimension }: PlayerView, pointer: Pointer): void {
    const { editor } = this.bench;
    if (dimension !== editor.dimension)
      return editor.tell(`${name} is in another dimension. Place it here first.`);
    const action = this.actionOn(pointer);
    if (action) void this.standIns.act(name, action);
  }

  private actionOn(pointer: Pointer): string | undefined {
    const [body, block, attacks] = [pointer.hit?.body, blockUnder(pointer), this.action === 'attack'];
    if (body) return `${attacks ? 'attack' : 'use entity'} ${body.uuid}`;
    if (!block) return undefined;
    if (attacks) return `mine ${wordPos(block.pos)}`;
    const point = mapPos(block.pos, (low, axis) => clamp(block.point[axis], low + INSET, low + 1 - INSET));
    return `use block ${wordPoint(point)} ${DIRECTION_NAMES[block.face]}`;
  }
}

export const player = defineTool({
  id: 'player',
  label: 'Play as a stand-in',
  icon: Gamepad2,
  shortcut: 'Shift+U',
  noUpdatesSwitch: true,
  Machine: Player,
  options: PlayerOptions,
});
