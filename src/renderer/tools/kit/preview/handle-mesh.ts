import { BoxGeometry, ConeGeometry, Mesh, MeshBasicMaterial, Vector3, type BufferGeometry } from 'three';
import type { Viewport } from '../../../viewport/viewport-api.ts';
import { ARROW_REACH, blocksPerPixel, outwardOf } from '../handles.ts';
import type { Handle } from './gizmo.ts';

/** Over everything else. */
const RENDER_ORDER = 200;
const UP = new Vector3(0, 1, 0);

/** Knobs shrink with a small box, so as not to hide it. */
const MAX_KNOB_SHARE = 0.2;

// In pixels, pointing up.
const KNOB_SIZE = 8;
const KNOB = [new BoxGeometry(KNOB_SIZE, KNOB_SIZE, KNOB_SIZE)];
const ARROW = [
  new BoxGeometry(2, ARROW_REACH - 16, 2).translate(0, ARROW_REACH / 2 + 2, 0),
  new ConeGeometry(7, 17, 20).translate(0, ARROW_REACH, 0),
];

const paintOf = (color: string): MeshBasicMaterial =>
  new MeshBasicMaterial({ color, depthTest: false, depthWrite: false, transparent: true, fog: false });
/** Red, green and blue for x, y and z, as in every 3D tool. */
const AXIS_PAINTS = ['#ff5d62', '#69d96b', '#4f9dff'].map(paintOf);
const LIT_PAINT = paintOf('#ffffff');

/** They keep their size on the screen, however far away they are. */
export function handleMeshes(handle: Handle, lit: boolean, viewport: Viewport): Mesh[] {
  const parts: BufferGeometry[] = handle.look === 'knob' ? KNOB : ARROW;
  const largest = handle.look === 'knob' ? (MAX_KNOB_SHARE * handle.span) / KNOB_SIZE : Infinity;
  return parts.map((geometry) => {
    const mesh = new Mesh(geometry, lit ? LIT_PAINT : AXIS_PAINTS[handle.axis]);
    mesh.position.set(...handle.anchor);
    mesh.quaternion.setFromUnitVectors(UP, new Vector3(...outwardOf(handle)));
    mesh.renderOrder = RENDER_ORDER;
    mesh.frustumCulled = false;
    mesh.onBeforeRender = () => {
      mesh.scale.setScalar(Math.min(blocksPerPixel(viewport, handle.anchor) ?? 0, largest));
      mesh.updateMatrixWorld();
    };
    return mesh;
  });
}
