import { isAirName, splitState } from '#shared/blocks/states.ts';
import { clamp } from '#shared/clamp.ts';
import { AXIS_NAMES, MAX_COORDINATE, samePos, type Axis, type Pos } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { blockName } from '../../fields/block-names.ts';
import { displayName } from '../../ui/format.ts';
import { settingsOf } from '../view-settings.svelte.ts';
import type { WorldView } from '../world-view.ts';
import type { Hiding } from './hiding.svelte.ts';

export type TypeKind = 'blocks' | 'entities';

export function nameOf(kind: TypeKind, type: string): string {
  return kind === 'blocks' ? blockName(type) : displayName(type);
}

/** The ways to change what is hidden, which buttons, menus and keys share. */
export class VisibilityControls {
  readonly hiding: Hiding;
  /** Whether the list of types is open. */
  listingTypes = $state(false);
  private readonly editor: Editor;
  private readonly view: WorldView;
  private lastSliced = $state<Axis>('y');

  constructor(editor: Editor, view: WorldView) {
    this.editor = editor;
    this.view = view;
    this.hiding = view.hiding;
  }

  get slicedAxes(): Axis[] {
    return AXIS_NAMES.filter((axis) => this.hiding.slices[axis]);
  }

  /** The slice that keys move: the one last touched, while it lasts. */
  get activeAxis(): Axis | undefined {
    return this.hiding.slices[this.lastSliced] ? this.lastSliced : this.slicedAxes.at(0);
  }

  /** Barriers and the like do not count, since the game hides those too. */
  get hidesAnything(): boolean {
    const { isolated, xRay, blocks, entities } = this.hiding;
    const chosen = this.slicedAxes.length + blocks.length + entities.length;
    return chosen > 0 || xRay || isolated !== undefined || !settingsOf(this.editor.preferences).entities;
  }

  showAll(): void {
    Object.assign(this.hiding, { slices: {}, isolated: undefined, xRay: false, blocks: [], entities: [] });
    settingsOf(this.editor.preferences).set('entities', true);
  }

  /** A new one goes through the block that is aimed at, and takes away the top, or the camera's side. */
  toggleSlice(axis: Axis): void {
    if (this.hiding.slices[axis]) return this.hiding.slice(axis, undefined);
    const index = AXIS_NAMES.indexOf(axis);
    const at = this.aimedBlock()?.pos[index] ?? Math.floor(this.view.scene.rig.pivot.getComponent(index));
    const fromBelow = axis !== 'y' && this.view.camera.position[index] < at;
    this.hiding.slice(axis, { at, keeps: fromBelow ? 'higher' : 'lower' });
    this.moveSlice(axis, 0);
  }

  moveSlice(axis: Axis, by: number): void {
    const slice = this.hiding.slices[axis];
    if (!slice) return;
    this.lastSliced = axis;
    this.hiding.slice(axis, { ...slice, at: clamp(slice.at + by, ...this.limitsOf(axis)) });
  }

  flipSlice(axis: Axis): void {
    const slice = this.hiding.slices[axis];
    if (slice) this.hiding.slice(axis, { ...slice, keeps: slice.keeps === 'lower' ? 'higher' : 'lower' });
  }

  limitsOf(axis: Axis): [number, number] {
    const { minY, maxY } = this.editor.dimensionDetails;
    return axis === 'y' ? [minY, maxY] : [-MAX_COORDINATE, MAX_COORDINATE];
  }

  toggleIsolation(): void {
    this.hiding.isolated = this.hiding.isolated ? undefined : this.editor.selection;
  }

  setHidden(kind: TypeKind, type: string, hidden: boolean): void {
    const others = this.hiding[kind].filter((each) => each !== type);
    this.hiding[kind] = hidden ? [...others, type] : others;
  }

  async hideAimedType(): Promise<void> {
    const { editor } = this;
    const id = editor.hover && samePos(editor.hover.pos, editor.aimedAt()) ? editor.hover.entity : undefined;
    const entity = id && (await editor.ask('world.entity', { dimension: editor.dimension, id }));
    if (entity) return this.setHidden('entities', entity.type, true);
    const block = this.aimedBlock();
    if (block) this.setHidden('blocks', block.name, true);
    else editor.tell('Point at a block or an entity to hide all of its type.');
  }

  private aimedBlock(): { pos: Pos; name: string } | undefined {
    const pos = this.editor.aimedAt();
    const { name } = splitState(this.view.stateAt(pos) ?? 'air');
    return isAirName(name) ? undefined : { pos, name };
  }
}
