import { DataTexture, FloatType, RGBAFormat, type IUniform } from 'three';
import type { Facet, Pass } from '../models/facets.ts';

/** In texels. Each corner takes two. */
export const STORE_WIDTH = 2048;
const FLOATS_PER_FACET = 32;

/**
 * How many facets an instance may have. There is a draw call for each, so their number bounds the calls. What is
 * blended has one size, so that it is drawn in order.
 */
export const RUN_SIZES: Record<Pass, readonly number[]> = {
  solid: [2, 6, 12, 18, 24, 30, 36, 48, 64],
  translucent: [16],
  through: [16],
};

/** Facets that lie together in the store, and are drawn as one instance. */
export interface Run {
  readonly pass: Pass;
  /** Its place in the pass's `RUN_SIZES`. */
  readonly size: number;
  readonly first: number;
  readonly count: number;
}

/** The facets of every model in use, in a texture that the vertex shader reads. */
export class FacetStore {
  readonly uniform: IUniform<DataTexture | null> = { value: null };
  count = 0;
  private floats = new Float32Array(4 * STORE_WIDTH);

  add(facets: readonly Facet[]): Run[] {
    const runs: Run[] = [];
    for (const [pass, all] of Map.groupBy(facets, (facet) => facet.pass)) {
      const sizes = RUN_SIZES[pass];
      for (let from = 0; from < all.length; from += Math.max(...sizes)) {
        const part = all.slice(from, from + Math.max(...sizes));
        runs.push({
          pass,
          size: sizes.findIndex((size) => size >= part.length),
          first: this.count,
          count: part.length,
        });
        for (const facet of part) this.write(facet);
      }
    }
    this.upload();
    return runs;
  }

  clear(): void {
    this.count = 0;
  }

  dispose(): void {
    this.uniform.value?.dispose();
  }

  private write({ corners, uvs, layer, masked, colour, alpha, lighting }: Facet): void {
    if ((this.count + 1) * FLOATS_PER_FACET > this.floats.length) {
      const larger = new Float32Array(2 * this.floats.length);
      larger.set(this.floats);
      this.floats = larger;
    }
    const start = this.count++ * FLOATS_PER_FACET;
    corners.forEach(({ x, y, z }, corner) => {
      const place = [x, y, z, masked ? -1 - layer : layer];
      this.floats.set(
        [...place, uvs[2 * corner], uvs[2 * corner + 1], colour, 256 * lighting + alpha],
        start + 8 * corner,
      );
    });
  }

  private upload(): void {
    const { uniform, floats } = this;
    if (uniform.value?.image.data !== floats) {
      uniform.value?.dispose();
      uniform.value = new DataTexture(
        floats,
        STORE_WIDTH,
        floats.length / (4 * STORE_WIDTH),
        RGBAFormat,
        FloatType,
      );
    }
    uniform.value.needsUpdate = true;
  }
}
