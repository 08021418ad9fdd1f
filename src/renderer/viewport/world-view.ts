import { untrack } from 'svelte';
import { Ray, Vector3 } from 'three';
import type { ItemView } from '#shared/api/figures.ts';
import type { Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { BUILT_IN_ART } from './art/built-in.ts';
import { Crowd } from './figures/crowd.ts';
import { meetFigures } from './figures/pointing.ts';
import { IconUrls } from './icons/icon-urls.svelte.ts';
import type { Looks } from './models/looks.ts';
import type { Art } from './models/model.ts';
import { castRay, meetGround } from './picking.ts';
import { GRID_REACH } from './scene/atmosphere.ts';
import { WorldScene } from './scene/world-scene.ts';
import type { CameraPose, Ghost, GhostBlocks, Hit, Shape, Viewport } from './viewport-api.ts';
import { Hiding } from './visibility/hiding.svelte.ts';
import type { Visibility } from './visibility/visibility.ts';

const FOCUS_DISTANCE = 12;
/** A block is looked at from at least this far above, as a share of the distance. */
const FOCUS_RISE = 0.45;

/** The 3D view, as the rest of the window sees it. */
export class WorldView implements Viewport {
  readonly element: HTMLElement;
  readonly scene: WorldScene;
  readonly hiding: Hiding;
  /** Told when the camera is put somewhere, and not when it is steered. */
  readonly placed = new Listeners();
  readonly crowd: Crowd;
  private readonly editor: Editor;
  private readonly icons: IconUrls;
  private art: Art = BUILT_IN_ART;

  /** Throws where there is no WebGL 2. */
  constructor(element: HTMLElement, editor: Editor) {
    this.element = element;
    this.editor = editor;
    this.hiding = new Hiding(editor);
    this.scene = new WorldScene(element, editor.client, editor.events);
    this.crowd = new Crowd(this.scene.materials.world.solid.uniforms);
    this.scene.stage.scene.add(this.crowd.object);
    this.icons = new IconUrls(this.scene.scenery.looks, () => editor.catalog);
  }

  get camera(): CameraPose {
    const { position, forward } = this.scene.rig;
    return { position: position.toArray(), forward: forward.toArray() };
  }

  get middle(): [x: number, y: number] {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  }

  /** Reading it is reactive. */
  get looks(): Looks {
    return this.icons.looks;
  }

  /** What is on view, which all that draws in the world must keep to. Reading it is reactive. */
  get visibility(): Visibility {
    return this.hiding.visibility;
  }

  rayAt(x: number, y: number): Ray {
    const { camera } = this.scene.stage;
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const direction = new Vector3((2 * (x - left)) / width - 1, 1 - (2 * (y - top)) / height, 0)
      .applyMatrix4(camera.projectionMatrixInverse)
      .transformDirection(camera.matrixWorld);
    return new Ray(camera.position.clone(), direction);
  }

  pick(x: number, y: number): Hit | undefined {
    const { scene } = this;
    const { ground, distance } = scene.options;
    const ray = this.rayAt(x, y);
    const reach = scene.rig.position.distanceTo(scene.rig.centreOfView) + 32 * distance;
    const contact =
      castRay(ray, Math.min(reach, 4096), (pos) => scene.lookAt(pos)) ??
      (ground === undefined ? undefined : meetGround(ray, ground, GRID_REACH));
    const { seen, solid } = meetFigures(this.crowd, ray, contact?.distance ?? Infinity);
    const met = seen ?? solid;
    const first = contact ?? (met && { ...met, pos: new Vector3(...met.pos).floor().toArray() });
    if (!first) return undefined;
    const { pos, face, point } = first;
    return {
      pos,
      face,
      point,
      state: scene.mirror.states.get(scene.shownAt(pos)).text,
      entity: seen?.figure.id,
      body: solid && { id: solid.figure.id, uuid: solid.figure.uuid },
    };
  }

  pivotOnMiddle(): void {
    this.scene.rig.pivot.copy(this.pointAt(...this.middle));
  }

  /** What the pointer is on; or, where it is on nothing, a point as far off as the last one. */
  pointAt(x: number, y: number): Vector3 {
    const hit = this.pick(x, y);
    const fallback = Math.max(this.scene.rig.distance, FOCUS_DISTANCE);
    return hit ? new Vector3(...hit.point) : this.rayAt(x, y).at(fallback, new Vector3());
  }

  project(point: Pos): { x: number; y: number } | undefined {
    const { camera } = this.scene.stage;
    const seen = new Vector3(...point).applyMatrix4(camera.matrixWorldInverse);
    if (seen.z >= 0) return undefined;
    const { x, y } = seen.applyMatrix4(camera.projectionMatrix);
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return { x: left + ((x + 1) * width) / 2, y: top + ((1 - y) * height) / 2 };
  }

  stateAt(pos: Pos): string | undefined {
    const { mirror } = this.scene;
    const state = mirror.get(...pos);
    return state === undefined ? undefined : mirror.states.get(state).text;
  }

  focus(pos: Pos, distance = FOCUS_DISTANCE): void {
    const target = new Vector3(...pos).addScalar(0.5);
    const back = this.scene.rig.forward.negate();
    back.y = Math.max(back.y, FOCUS_RISE);
    this.place(back.setLength(distance).add(target).toArray(), target.toArray());
  }

  place(position: Pos, target: Pos): void {
    this.scene.placedIn = untrack(() => this.editor.dimension);
    this.scene.rig.place(position, target);
    this.placed.emit();
  }

  draw(overlay: string, shapes: readonly Shape[]): void {
    this.scene.drawOverlay(overlay, shapes);
  }

  ghost(blocks: GhostBlocks): Ghost {
    return this.scene.scenery.ghost(blocks);
  }

  async icon(state: string): Promise<string> {
    return this.icons.get(state);
  }

  async itemIcon(item: ItemView): Promise<string> {
    return this.icons.item(item);
  }

  use(art: Art): void {
    if (art === this.art) return;
    this.art = art;
    this.scene.scenery.use(art);
    this.icons.use(this.scene.scenery.looks);
    this.scene.invalidate();
  }
}
