import {
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  Sphere,
  type Material,
  type Matrix4,
} from 'three';
import type { Run } from './facet-store.ts';

/** Three rows of a matrix, and a run's first facet and count. */
const STRIDE = 14;
const FIRST_CAPACITY = 64;

/** One draw call: the instances whose runs have at most so many facets. */
export class Batch extends Mesh<InstancedBufferGeometry> {
  private readonly facets: number;
  private buffer = new InstancedInterleavedBuffer(new Float32Array(), STRIDE);
  private instances = 0;

  constructor(facets: number, material: Material) {
    super(new InstancedBufferGeometry(), material);
    this.facets = facets;
    this.frustumCulled = false;
    this.visible = false;
  }

  push({ first, count }: Run, { elements }: Matrix4): void {
    if (this.instances === this.buffer.count) this.grow();
    const { array } = this.buffer;
    let at = STRIDE * this.instances++;
    for (let row = 0; row < 3; row++)
      for (let column = 0; column < 4; column++) array[at++] = elements[4 * column + row];
    array[at++] = first;
    array[at] = count;
  }

  /** Shows what has been pushed since the last time. */
  show(): void {
    this.geometry.instanceCount = this.instances;
    this.visible = this.instances > 0;
    this.buffer.needsUpdate = true;
    this.instances = 0;
  }

  /** three reads a geometry's capacity once, so a larger one is a new one. */
  private grow(): void {
    const floats = new Float32Array(Math.max(2 * this.buffer.array.length, STRIDE * FIRST_CAPACITY));
    floats.set(this.buffer.array);
    const buffer = (this.buffer = new InstancedInterleavedBuffer(floats, STRIDE));
    buffer.setUsage(DynamicDrawUsage);
    const corners = Array.from({ length: this.facets }, (_, facet) =>
      [0, 1, 2, 0, 2, 3].map((corner) => 4 * facet + corner),
    );
    this.geometry.dispose();
    this.geometry = new InstancedBufferGeometry();
    this.geometry.boundingSphere = new Sphere();
    this.geometry
      .setIndex(corners.flat())
      .setAttribute('rowX', new InterleavedBufferAttribute(buffer, 4, 0))
      .setAttribute('rowY', new InterleavedBufferAttribute(buffer, 4, 4))
      .setAttribute('rowZ', new InterleavedBufferAttribute(buffer, 4, 8))
      .setAttribute('run', new InterleavedBufferAttribute(buffer, 2, 12));
  }
}
