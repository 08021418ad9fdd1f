import { Scene, type WebGLRenderer } from 'three';
import type { StateId } from '#shared/blocks/states.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import { OVERWORLD } from '#shared/project.ts';
import type { Client } from '../../client/client.ts';
import { Mirror } from '../../client/mirror.ts';
import type { WindowEvents } from '../../extensions/window-events.ts';
import { BUILT_IN_ART } from '../art/built-in.ts';
import { Rig } from '../camera/rig.ts';
import { Frames } from '../frames.ts';
import { isOpaque, type Look } from '../models/look.ts';
import { Overlays } from '../overlays/overlays.ts';
import type { Shape } from '../viewport-api.ts';
import { Atmosphere } from './atmosphere.ts';
import { BlockMaterials } from './block-materials.ts';
import type { Backlog } from './loading-progress.ts';
import { Scenery } from './scenery.ts';
import { Shadows } from './shadows.ts';
import { drawnIn, Stage } from './stage.ts';

interface SceneOptions {
  readonly dimension: string;
  readonly theme: 'light' | 'dark';
  /** In chunks. */
  readonly distance: number;
  /** Where the grid lies, if there is one. */
  readonly ground: number | undefined;
  readonly shadows: boolean;
}

/** Terrain that is streaming in is shown this often: drawing it in software would starve the meshing. */
const STREAMING_FRAME_MS = { hardware: 30, software: 600 };
const SHADOW_MAP_SIZE = { hardware: 4096, software: 2048 };
/** A camera that has moved before this many frames in a row is drawn roughly, in software, until it rests. */
const MOVING_FRAMES = 2;
const REST_MS = 150;
/** A chunk is drawn once those around it have arrived, corners included. */
const RIM_CHUNKS = 1.5;

const NO_CASTERS = new Scene();

/** Keeps the canvas up to date with the project and the camera. */
export class WorldScene {
  readonly stage: Stage;
  readonly rig: Rig;
  readonly mirror: Mirror;
  readonly scenery: Scenery;
  readonly frames = new Frames((time) => this.draw(time));
  /** Told before each frame, which is the moment to move things. */
  readonly animate = new Listeners<number>();
  readonly drawn = new Listeners();
  /** Told whenever work may have begun, advanced or ended. */
  readonly busyChecked = new Listeners();
  readonly contextChanged = new Listeners<boolean>();
  /** Nothing is fetched until the camera has found its place in the dimension. */
  placedIn: string | undefined;
  options: SceneOptions = {
    dimension: OVERWORLD,
    theme: 'dark',
    distance: 0,
    ground: undefined,
    shadows: false,
  };

  private readonly element: HTMLElement;
  private readonly events: WindowEvents;
  private readonly overlays: Overlays;
  private readonly labelFrames = new Frames(() => {
    this.prepareOverlays();
    this.markBusy();
  });
  private readonly atmosphere = new Atmosphere();
  private readonly shadows = new Shadows(SHADOW_MAP_SIZE[drawnIn()]);
  readonly materials = new BlockMaterials({ ...this.atmosphere.uniforms, ...this.shadows.uniforms });
  private readonly stopRedrawing: () => void;
  private moved = false;
  private movingFrames = 0;
  private awaited = 0;

  constructor(element: HTMLElement, client: Client, events: WindowEvents) {
    this.element = element;
    this.events = events;
    this.stage = new Stage(element, {
      resized: () => this.frames.drawNow(performance.now()),
      contextChanged: (working) => this.contextChanged.emit(working),
    });
    this.rig = new Rig(this.stage.camera);
    this.mirror = new Mirror(client);
    this.scenery = new Scenery(this.mirror, this.materials, BUILT_IN_ART);
    this.overlays = new Overlays(element);
    this.stage.scene.add(this.atmosphere.backdrop, this.scenery.object, this.overlays.object);

    this.rig.moved.add(() => {
      this.moved = true;
      this.invalidate();
    });
    this.scenery.progressed.add(() => this.showProgress());
    this.scenery.reshaped.add((section) => this.shadows.invalidate(section));
    this.contextChanged.add(() => {
      this.shadows.invalidate();
      this.invalidate();
    });
    this.mirror.busyChanged.add(() => this.markBusy());
    this.stopRedrawing = events.redraw.add(() => this.invalidate());
  }

  get backlog(): Backlog {
    const searching = this.placedIn !== this.options.dimension;
    return { searching, chunks: this.mirror.awaited, sections: this.scenery.terrain.awaited };
  }

  configure(options: SceneOptions): void {
    if (options.theme !== this.options.theme) this.overlays.repaint();
    if (options.shadows !== this.options.shadows) this.shadows.invalidate();
    this.options = options;
    this.atmosphere.paint(options.dimension, options.theme);
    this.invalidate();
  }

  invalidate(): void {
    this.frames.request();
    this.markBusy();
  }

  drawOverlay(name: string, shapes: readonly Shape[]): void {
    const change = this.overlays.draw(name, shapes);
    if (change === 'nothing') return;
    (change === 'labels' ? this.labelFrames : this.frames).request();
    this.markBusy();
  }

  /** The view counts as busy until this is over. */
  waitFor(work: Promise<void>): void {
    this.awaited++;
    this.markBusy();
    void work.finally(() => {
      this.awaited--;
      this.markBusy();
    });
  }

  /** What is on view at a position: air where it is hidden, and where the chunk is not here. */
  shownAt(pos: Pos): StateId {
    return this.scenery.shown.at(pos);
  }

  lookAt(pos: Pos): Look {
    return this.scenery.looks.get(this.shownAt(pos));
  }

  dispose(): void {
    this.stopRedrawing();
    for (const part of [this.mirror, this.scenery, this.overlays, this.stage]) part.dispose();
    this.frames.stop();
    this.labelFrames.stop();
  }

  private showProgress(): void {
    if (!this.scenery.terrain.busy && !this.mirror.streaming) return this.invalidate();
    this.frames.requestWithin(STREAMING_FRAME_MS[drawnIn()]);
    this.markBusy();
  }

  private draw(time: number): void {
    const { stage, events } = this;
    this.animate.emit(time);
    this.follow();
    if (stage.working) {
      events.beforeFrame.trigger({ time });
      this.prepareOverlays();
      this.materials.upload(this.scenery.looks.textures);
      const rough = this.isRough();
      stage.render(rough, (renderer) => this.castShadows(renderer, rough));
      if (rough) this.frames.requestWithin(REST_MS);
      events.afterFrame.trigger({ time });
      this.drawn.emit();
    }
    this.markBusy();
  }

  private prepareOverlays(): void {
    this.overlays.prepare(this.stage.camera, (name) => this.events.permitsOverlay(name));
  }

  private isRough(): boolean {
    this.movingFrames = this.moved ? this.movingFrames + 1 : 0;
    this.moved = false;
    return drawnIn() === 'software' && this.movingFrames > MOVING_FRAMES;
  }

  private castShadows(renderer: WebGLRenderer, rough: boolean): void {
    const { shadows, rig, options } = this;
    shadows.uniforms.shadowStrength.value = Number(options.shadows);
    if (!rough) shadows.centreOn(rig.centreOfView.setY(rig.pivot.y));
    // Even unused, the map has to exist for the shader to run.
    shadows.render(renderer, options.shadows ? this.scenery.terrain.object : NO_CASTERS, rig.position);
  }

  /** Brings what is fetched, meshed and fogged into line with the camera. */
  private follow(): void {
    const { dimension, distance, ground } = this.options;
    const { position, centreOfView } = this.rig;
    this.atmosphere.update(position, centreOfView, 16 * (distance - 0.5), ground);
    if (this.placedIn !== dimension) return;
    const centre: ChunkPos = [centreOfView.x >> 4, centreOfView.z >> 4];
    const eye = position.clone().floor().toArray();
    this.mirror.watch({ dimension, centre, radius: distance + RIM_CHUNKS });
    this.scenery.terrain.lookFrom({
      eye: [eye[0] >> 4, eye[1] >> 4, eye[2] >> 4],
      buried: isOpaque(this.lookAt(eye)),
      centre,
      radius: distance,
    });
  }

  private markBusy(): void {
    const busy =
      this.awaited > 0 ||
      this.frames.pending ||
      this.labelFrames.pending ||
      this.mirror.busy ||
      this.scenery.busy;
    this.element.ariaBusy = String(busy || !this.stage.working);
    this.busyChecked.emit();
  }
}
