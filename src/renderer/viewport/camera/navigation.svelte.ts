import { untrack } from 'svelte';
import { clamp } from '#shared/clamp.ts';
import { enclose, MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import type { Dimension } from '#shared/project.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { settingsOf } from '../view-settings.svelte.ts';
import type { WorldView } from '../world-view.ts';
import { findDimensionWithBlocks, findStart, framingDistance, middleOf, type Start } from './first-look.ts';
import { Places, type Place } from './places.ts';
import { turn } from './pointer-controls.ts';

/** The Nether is first seen with its roof cut away. */
const FIRST_SLICES: Readonly<Record<string, number>> = { 'minecraft:the_nether': 80 };
/** How long the camera rests before its place is stored. */
const REST_MS = 400;
const TRAVEL_DISTANCES = [24, 120] as const;

/** Where the view is, and the ways to send it elsewhere. Make it while a component starts. */
export class Navigation {
  /** Where the grid lies, in a dimension with no terrain to build on. */
  ground = $state<number>();
  private readonly editor: Editor;
  private readonly view: WorldView;
  private readonly places: Places;
  private unsaved: Place | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor, view: WorldView) {
    this.editor = editor;
    this.view = view;
    this.places = new Places(editor.preferences, editor.project);
    const latest = this.places.all().at(0)?.dimension;
    editor.dimension = editor.project.dimensions.find(({ id }) => id === latest)?.id ?? editor.dimension;

    $effect(() => {
      const { dimension } = editor;
      untrack(() => view.scene.waitFor(this.arrive(dimension)));
      return () => this.save();
    });
    $effect(() => view.scene.rig.moved.add(() => this.notePlace()));
    $effect(() => {
      void this.slice;
      untrack(() => this.notePlace());
    });
  }

  /** The highest y shown, while the top of the world is sliced off. */
  get slice(): number | undefined {
    return this.view.hiding.ceiling;
  }

  get dimension(): Dimension {
    return this.editor.dimensionDetails;
  }

  /** Keeps the camera's angle, and lands on the ground there. */
  async travelTo(x: number, z: number): Promise<void> {
    const { view, editor } = this;
    const from: Pos = [x, this.slice ?? MAX_COORDINATE, z];
    const landmark = await editor.ask('view.landmark', { dimension: editor.dimension, from, search: false });
    const { pivot, distance } = view.scene.rig;
    view.focus(landmark?.pos ?? [x, Math.floor(pivot.y), z], clamp(distance, ...TRAVEL_DISTANCES));
    const [cameraX, cameraY, cameraZ] = view.camera.position;
    if (landmark && cameraY < landmark.skyline + 2)
      view.place([cameraX, landmark.skyline + 2, cameraZ], pivot.toArray());
  }

  /** The selection; or else the inspected block; or else the start. */
  frame(): void {
    const { selection, inspected } = this.editor;
    if (selection.length > 0) {
      const box = selection.reduce(enclose);
      const [x, y, z] = middleOf(box);
      this.view.focus([x - 0.5, y - 0.5, z - 0.5], framingDistance(box));
    } else if (inspected && 'pos' in inspected) this.view.focus(inspected.pos);
    else void this.goHome();
  }

  async goHome(): Promise<void> {
    const { position, target, ground } = await this.start();
    this.ground = ground;
    this.view.place(position, target);
  }

  turn(yaw: number, pitch: number): void {
    this.view.pivotOnMiddle();
    turn(this.view.scene.rig, settingsOf(this.editor.preferences).mode, yaw, pitch);
  }

  zoom(factor: number): void {
    this.view.pivotOnMiddle();
    this.view.scene.rig.zoom(factor);
  }

  private async arrive(dimension: string): Promise<void> {
    const { editor, view } = this;
    const known = this.places.all().find((place) => place.dimension === dimension);
    // Whoever changes the dimension may have aimed the camera already, and may do so at any moment.
    const aimed = (): boolean => view.scene.placedIn === dimension;
    const at = aimed() ? undefined : known ? known.slice : FIRST_SLICES[dimension];
    view.hiding.slices = at === undefined ? {} : { y: { at, keeps: 'lower' } };
    view.hiding.isolated = undefined;
    const start = await this.start();
    const isFirstSight = start.empty && view.scene.placedIn === undefined && this.places.all().length === 0;
    const instead = isFirstSight ? await findDimensionWithBlocks(editor) : undefined;
    if (editor.dimension !== dimension) return;
    if (instead && !aimed()) return void (editor.dimension = instead);
    if (isFirstSight && !instead && editor.project.source)
      editor.tell('This world has no blocks that can be seen.');
    this.ground = start.ground;
    const { position, target } = known ?? start;
    if (!aimed()) view.place(position, target);
  }

  private start(): Promise<Start> {
    return findStart(this.editor, this.slice, 16 * settingsOf(this.editor.preferences).distance);
  }

  private notePlace(): void {
    const { placedIn, rig } = this.view.scene;
    if (placedIn !== this.editor.dimension) return;
    if (placedIn !== this.unsaved?.dimension) this.save();
    const target = rig.forward.multiplyScalar(Math.max(rig.distance, 1)).add(rig.position).toArray();
    this.unsaved = { dimension: placedIn, position: rig.position.toArray(), target, slice: this.slice };
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.save(), REST_MS);
  }

  private save(): void {
    if (this.unsaved) this.places.keep(this.unsaved);
    this.unsaved = undefined;
  }
}
