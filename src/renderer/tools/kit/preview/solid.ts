import {
  BoxGeometry,
  BufferAttribute,
  GreaterDepth,
  Group,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
} from 'three';
import { sizeOf, subtract, type Box } from '#shared/geometry.ts';

/** The brightness of each face, in the order of three's boxes: +x, -x, +y, -y, +z, -z. */
const SHADES = [0.55, 0.55, 1, 0.35, 0.75, 0.75];
const CORNERS_PER_FACE = 4;
/** After the world's translucent blocks, ghosts and outlines. */
const RENDER_ORDER = 100;
/** The share of its opacity that is left behind blocks. */
const HIDDEN_SHARE = 0.4;

const CUBE = new BoxGeometry().translate(0.5, 0.5, 0.5);
const cornerShades = SHADES.flatMap((shade) => Array<number>(CORNERS_PER_FACE * 3).fill(shade));
CUBE.setAttribute('color', new BufferAttribute(Float32Array.from(cornerShades), 3));

/** There are few, and three would compile the shader again if the last were disposed of. */
const materials = new Map<string, MeshBasicMaterial[]>();

/** Depth goes in before colour, so that only the nearest face shows and those between the boxes do not. */
function passesFor(color: string, opacity: number): MeshBasicMaterial[] {
  const key = `${color} ${opacity}`;
  const common = { color, vertexColors: true, transparent: true, fog: false };
  const overBlocks = { polygonOffset: true, polygonOffsetFactor: -0.2, polygonOffsetUnits: -24 };
  const passes =
    materials.get(key) ??
    [
      { depthFunc: GreaterDepth, depthWrite: false, opacity: HIDDEN_SHARE * opacity },
      { colorWrite: false },
      { depthWrite: false, opacity },
    ].map((pass) => new MeshBasicMaterial({ ...common, ...overBlocks, ...pass }));
  materials.set(key, passes);
  return passes;
}

/** Boxes as one translucent body. Its 0 0 0 is the first box's corner, which keeps 32-bit floats exact. */
export class Solid extends Group {
  private readonly meshes: InstancedMesh[];

  constructor(boxes: readonly Box[], colour: string, opacity: number) {
    super();
    this.meshes = passesFor(colour, opacity).map(
      (material) => new InstancedMesh(CUBE, material, boxes.length),
    );
    const [first] = this.meshes;
    const matrix = new Matrix4();
    boxes.forEach((box, index) => {
      first.setMatrixAt(
        index,
        matrix.makeScale(...sizeOf(box)).setPosition(...subtract(box.min, boxes[0].min)),
      );
    });
    this.meshes.forEach((mesh, pass) => {
      mesh.instanceMatrix = first.instanceMatrix;
      mesh.renderOrder = RENDER_ORDER + pass;
      mesh.frustumCulled = false;
    });
    this.add(...this.meshes);
  }

  override dispose(): void {
    for (const mesh of this.meshes) mesh.dispose();
  }
}
