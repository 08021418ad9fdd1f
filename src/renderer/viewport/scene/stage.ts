import { PerspectiveCamera, Scene, Vector3, WebGLRenderer, type RenderItem } from 'three';

const ORIGIN = new Vector3();
const FARTHEST = 200_000;
/** How long the browser gets to restore a lost context before a new canvas is tried. */
const RESTORE_WAIT_MS = 1000;
const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|software|basic render/i;
const MAX_PIXEL_RATIO = 2;
const ROUGH_PIXEL_RATIO = 0.5;

interface StageEvents {
  /** Told just before the page is painted at its new size. */
  resized(): void;
  contextChanged(working: boolean): void;
}

/** The canvas. It follows its element's size, and replaces itself if its WebGL context is lost for good. */
export class Stage {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera(60, 1, 0.1, FARTHEST);
  private readonly element: HTMLElement;
  private readonly events: StageEvents;
  private readonly observer: ResizeObserver;
  private frame = 0;
  private renderer: WebGLRenderer;
  private replacement: ReturnType<typeof setTimeout> | undefined;

  /** Throws where there is no WebGL 2. */
  constructor(element: HTMLElement, events: StageEvents) {
    this.element = element;
    this.events = events;
    this.renderer = this.createRenderer();
    this.observer = new ResizeObserver(() => {
      this.fitCamera();
      events.resized();
    });
    this.observer.observe(element);
    this.fitCamera();
  }

  get working(): boolean {
    return !this.renderer.getContext().isContextLost();
  }

  /** The latest frame's number, triangles and draw calls. */
  get load(): { readonly frame: number; readonly triangles: number; readonly calls: number } {
    const { triangles, calls } = this.renderer.info.render;
    return { frame: this.frame, triangles, calls };
  }

  /** A rough frame has fewer pixels, where that is what keeps a moving camera smooth. */
  render(rough: boolean, prepare: (renderer: WebGLRenderer) => void): void {
    const { renderer, element } = this;
    const ratio = rough ? ROUGH_PIXEL_RATIO : Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const width = Math.max(1, Math.floor(element.clientWidth * ratio));
    const height = Math.max(1, Math.floor(element.clientHeight * ratio));
    if (renderer.domElement.width !== width || renderer.domElement.height !== height) {
      renderer.setDrawingBufferSize(element.clientWidth || 1, element.clientHeight || 1, ratio);
    }
    this.frame++;
    prepare(renderer);
    renderer.render(this.scene, this.camera);
  }

  dispose(): void {
    clearTimeout(this.replacement);
    this.observer.disconnect();
    this.discard(this.renderer);
  }

  private fitCamera(): void {
    this.camera.aspect = this.element.clientWidth / this.element.clientHeight || 1;
    this.camera.updateProjectionMatrix();
  }

  private createRenderer(): WebGLRenderer {
    const renderer = new WebGLRenderer({
      antialias: drawnIn() === 'hardware',
      powerPreference: 'high-performance',
    });
    renderer.setTransparentSort(farthestFirst(this.camera.position));
    const canvas = renderer.domElement;
    canvas.addEventListener('webglcontextlost', this.lost);
    canvas.addEventListener('webglcontextrestored', this.restored);
    this.element.prepend(canvas);
    return renderer;
  }

  private discard(renderer: WebGLRenderer): void {
    renderer.domElement.removeEventListener('webglcontextlost', this.lost);
    renderer.domElement.removeEventListener('webglcontextrestored', this.restored);
    renderer.domElement.remove();
    renderer.dispose();
    if (!renderer.getContext().isContextLost()) renderer.forceContextLoss();
  }

  private readonly lost = (): void => {
    this.events.contextChanged(false);
    this.replacement = setTimeout(() => this.replace(), RESTORE_WAIT_MS);
  };

  /** Geometries and textures keep their data, and three sends it again as it draws them. */
  private readonly restored = (): void => {
    clearTimeout(this.replacement);
    this.events.contextChanged(true);
  };

  private replace(): void {
    const old = this.renderer;
    try {
      this.renderer = this.createRenderer();
    } catch {
      // The graphics driver is not back yet.
      return this.lost();
    }
    this.discard(old);
    this.restored();
  }
}

/** three sorts by depth along the line of sight, which can put neighbouring sections in the wrong order. */
function farthestFirst(eye: Vector3): (a: RenderItem, b: RenderItem) => number {
  const middle = new Vector3();
  const distance = ({ object, geometry }: RenderItem): number =>
    middle
      .copy(geometry?.boundingSphere?.center ?? ORIGIN)
      .applyMatrix4(object.matrixWorld)
      .distanceToSquared(eye);
  return (a, b) =>
    a.groupOrder - b.groupOrder || a.renderOrder - b.renderOrder || distance(b) - distance(a) || a.id - b.id;
}

let software: boolean | undefined;

/** Without a graphics card every pixel and triangle is dear. */
export function drawnIn(): 'hardware' | 'software' {
  software ??= SOFTWARE_RENDERERS.test(rendererName());
  return software ? 'software' : 'hardware';
}

function rendererName(): string {
  const gl = document.createElement('canvas').getContext('webgl2');
  const info = gl?.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl?.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return name;
}
